from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from accounts.forms import TokenForm
from accounts.models import User
from accounts.services.tokens import create_token
from accounts.views.guards import account_page, form_page, submitted


@account_page
@form_page
def tokens(request: HttpRequest, user: User) -> HttpResponse:
    form, secret = TokenForm(submitted(request)), None
    if form.is_valid():
        # No redirect: it would have to park the token in the session or a cookie.
        form, secret = TokenForm(), create_token(user=user, **form.cleaned_data)
    context = {
        "form": form,
        "secret": secret,
        "tokens": user.api_tokens.all(),
        "example_url": request.build_absolute_uri(reverse("api:team-list")),
    }
    return render(request, "accounts/tokens.html", context)


@account_page
@require_POST
def revoke(request: HttpRequest, user: User, token_id: int) -> HttpResponse:
    user.api_tokens.get(pk=token_id).delete()
    messages.success(request, _("The token was revoked."))
    return redirect("accounts-tokens")
