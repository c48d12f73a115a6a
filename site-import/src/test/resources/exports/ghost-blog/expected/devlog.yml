title: "Haunt"
generator: "notes"
