defaults: [{scope: {type: posts}, values: {permalink: /p/:slug}}]
