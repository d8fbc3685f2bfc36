"""Forms and items that several books share. A book borrows them through `authorities.authoring`."""
