url: https://old.example
baseurl: ''
note: Hi
