from typing import Self

from django.db import models
from django.db.models import Case, Q, When
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy

from accounts.access import Visitor, teams_of
from accounts.models import Team, User
from materials.library import Grade, Property, published_library
from materials.library.categories import CATEGORIES
from materials.search import fold
from shiguchi.core.text import Text, _, verbatim

NAME_LENGTH = 100
NOTE_LENGTH = 300


class GradeQuerySet(models.QuerySet["MaterialGrade"]):
    def visible_to(self, user: Visitor) -> Self:
        """Published grades and those of the user's teams, deleted ones included."""
        return self.filter(Q(team=None) | Q(team__in=teams_of(user))).select_related("team")

    def current(self) -> Self:
        return self.filter(deleted_at=None)

    def search(self, words: str) -> Self:
        return self.filter(*(Q(search_text__contains=word) for word in fold(words).split()))

    def in_library_order(self) -> Self:
        by_category = Case(*(When(category=key, then=index) for index, key in enumerate(CATEGORIES)))
        return self.order_by(by_category, "position", "name", "pk")


class MaterialGrade(models.Model):
    """A team's own grade, or the entry by which a published grade is listed and found.

    A published grade's values stay in `materials.library`, so a page and a check cannot disagree.
    """

    team = models.ForeignKey(Team, null=True, on_delete=models.CASCADE, related_name="grades")
    category = models.CharField(gettext_lazy("Material category"), max_length=30)
    key = models.CharField(gettext_lazy("Key in checks"), max_length=100)
    name = models.CharField(gettext_lazy("Grade name"), max_length=NAME_LENGTH)
    species = models.CharField(gettext_lazy("Species"), max_length=NAME_LENGTH, blank=True)
    properties = models.JSONField(default=dict)  # of a team's grade: {name: {"value", "basis"}}
    source_note = models.CharField(max_length=NOTE_LENGTH, blank=True)
    origin_series_id = models.BigIntegerField(null=True)  # no foreign key: that app imports this one
    origin_label = models.TextField(blank=True)
    position = models.PositiveIntegerField(default=0)
    search_text = models.TextField()
    version = models.PositiveIntegerField(default=1)
    updated_by = models.ForeignKey(User, null=True, on_delete=models.SET_NULL, related_name="+")
    updated_at = models.DateTimeField(null=True)
    deleted_at = models.DateTimeField(null=True)

    objects = GradeQuerySet.as_manager()

    class Meta:
        verbose_name = gettext_lazy("Material grade")
        verbose_name_plural = gettext_lazy("Material grades")
        # Deleted grades keep their keys, so a saved check never picks up another grade's values.
        constraints = [models.UniqueConstraint(fields=["category", "key"], name="one_grade_per_key")]

    def __str__(self) -> str:
        # The admin prints this for records that its user may not read, when a team is deleted.
        return f"{self.category} {self.key}" if self.published else f"{self.category} #{self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("material", args=[self.pk])

    @property
    def published(self) -> bool:
        return self.team_id is None

    @property
    def display_name(self) -> Text:
        return self.grade.name if self.published else verbatim(self.name)

    @cached_property
    def grade(self) -> Grade:
        if self.team is None:
            found = published_library().find(self.category, self.key)
            if found is None:
                raise LookupError(f"{self} is no longer published; load the library again")
            return found
        entered = verbatim(self.source_note or self.team.name)
        tested = _("Test series {label}", label=self.origin_label)
        properties = {
            name: Property(stored["value"], stored["basis"], entered if stored["basis"] == "user" else tested)
            for name in CATEGORIES[self.category].columns
            if (stored := self.properties.get(name))
        }
        name = _("{grade} ({team})", grade=self.name, team=self.team.name)
        return Grade(self.category, self.key, name, properties, self.species, published=False)
