from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import mixins, status, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Action, require
from materials import services
from materials.filters import GradeFilter
from materials.models import GradeQuerySet, MaterialGrade
from materials.serializers import MaterialChangeSerializer, MaterialSerializer, NewMaterialSerializer

NEW_EXAMPLE = OpenApiExample(
    "A dowel species",
    request_only=True,
    value={
        "category": "dowel",
        "name": "Shirakashi, lot 12",
        "species": "kashi",
        "source_note": "Bending tests of 10 specimens",
        "properties": {"density_g_cm3": 0.85, "e0_n_mm2": 14000, "e90_n_mm2": 1000, "fb_n_mm2": 120},
    },
)
CHANGE_EXAMPLE = OpenApiExample(
    "One value", request_only=True, value={"version": 1, "properties": {"fb_n_mm2": 118}}
)


class MaterialViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, viewsets.GenericViewSet):
    """Published material grades, and the grades of your teams."""

    queryset = MaterialGrade.objects.none()
    serializer_class = MaterialSerializer
    filterset_class = GradeFilter

    def get_queryset(self) -> GradeQuerySet:
        grades = MaterialGrade.objects.visible_to(self.request.user).in_library_order()
        return grades if self.action in ("list", "restore") else grades.current()

    @extend_schema(request=NewMaterialSerializer, responses={201: MaterialSerializer}, examples=[NEW_EXAMPLE])
    def create(self, request: Request) -> Response:
        """Add a grade that only your team can see and use."""
        given = NewMaterialSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        grade = services.create_grade(user=request.user, **given.validated_data)
        return Response(MaterialSerializer(grade).data, status.HTTP_201_CREATED)

    @extend_schema(request=MaterialChangeSerializer, examples=[CHANGE_EXAMPLE])
    def partial_update(self, request: Request, **kwargs: Any) -> Response:
        """Change the fields and properties given. The key and the category stay."""
        grade = self.get_object()
        require(request.user, Action.EDIT_GRADES, grade.team_id)
        given = MaterialChangeSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        grade = services.update_grade(user=request.user, grade=grade, **given.validated_data)
        return Response(MaterialSerializer(grade).data)

    def destroy(self, request: Request, **kwargs: Any) -> Response:
        """Delete a team's grade. It can be restored."""
        services.delete_grade(user=request.user, grade=self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=None)
    def restore(self, request: Request, **kwargs: Any) -> Response:
        """Undo a deletion."""
        grade = services.restore_grade(user=request.user, grade=self.get_object())
        return Response(MaterialSerializer(grade).data)
