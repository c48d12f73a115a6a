permalink: p/:abbrlink.html
