const blog = defineCollection({loader: glob({generateId: idFromDate})});
