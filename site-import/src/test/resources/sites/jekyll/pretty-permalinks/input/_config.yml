baseurl: /site
permalink: pretty
