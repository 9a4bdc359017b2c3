from django.db import models


class RequestCount(models.Model):
    """The requests of one client in one minute, over all servers. Deleted once the minute is over."""

    minute = models.BigIntegerField()  # since 1970
    client = models.CharField(max_length=60)
    requests = models.BigIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["minute", "client"], name="one_count_per_minute")]

    def __str__(self) -> str:
        return f"{self.client}: {self.requests}"
