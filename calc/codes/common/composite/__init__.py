"""What the codes share for encased and filled columns."""
