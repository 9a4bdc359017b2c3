"""What the series and specimen routes share."""

from typing import Any

from rest_framework import mixins, viewsets

from evaluation.services.access import team_ids


class RecordViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, viewsets.GenericViewSet):
    def wants_deleted(self) -> bool | None:
        if self.action == "list":
            return self.request.query_params.get("deleted") == "true"
        return None if self.action == "restore" else False

    def get_serializer_context(self) -> dict[str, Any]:
        return {"teams": team_ids(self.request.user) if self.request else []}
