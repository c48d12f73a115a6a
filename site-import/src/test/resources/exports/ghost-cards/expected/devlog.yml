generator: "notes"
