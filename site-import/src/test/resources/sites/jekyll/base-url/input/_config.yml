url: me.example
baseurl: /~me
