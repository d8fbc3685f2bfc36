"""Alarms, worked out from the line, and the heartbeat of the sweeps. It saves only alarms and their effects."""
