"""What trains are told: what stands on the track, less what each has said back. It saves only announcements."""
