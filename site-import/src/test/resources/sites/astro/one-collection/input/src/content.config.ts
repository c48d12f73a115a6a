const posts = defineCollection({loader: glob({base: './src/content'})});
