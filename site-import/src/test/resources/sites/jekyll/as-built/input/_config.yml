url: https://old.example
