posts: til
permalink: /:folder/:slug
