"""What a report says, as tables. `document` puts them in order, and each format lays them out."""
