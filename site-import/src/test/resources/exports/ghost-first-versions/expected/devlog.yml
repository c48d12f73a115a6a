language: "en-US"
timezone: "Asia/Tokyo"
generator: "notes"
