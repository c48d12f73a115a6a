title: "Old & new"
language: "en-GB"
generator: "notes"
