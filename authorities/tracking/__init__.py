"""What each report implies of where trains are. It keeps their records true within an act, and refuses nothing."""
