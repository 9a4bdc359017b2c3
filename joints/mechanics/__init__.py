"""Theory that several joint kinds share. N and mm."""
