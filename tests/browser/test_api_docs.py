import json

from playwright.sync_api import expect

from evaluation.api.evaluate import example_file


def try_out(page, tag, operation):
    page.goto("/api/v1/docs/")
    block = page.locator(f"#operations-{tag}-{operation}")
    block.locator(".opblock-summary-control").click()
    block.get_by_role("button", name="Try it out").click()
    return block


def execute(page, block):
    with page.expect_response(lambda response: response.request.method == "POST") as sent:
        block.get_by_role("button", name="Execute").click()
    expect(block.locator(".live-responses-table")).to_contain_text(str(sent.value.status))
    return sent.value.status, json.loads(sent.value.text())


def test_a_check_can_be_tried_as_it_stands(page):
    status, reply = execute(page, try_out(page, "checks", "checks_kanawa_create"))
    assert (status, reply["kind"]) == (200, "kanawa")


def test_an_upload_sends_only_the_fields_that_were_filled(page):
    block = try_out(page, "evaluate", "evaluate")
    block.get_by_label("Request content type").select_option("multipart/form-data")
    file = {"name": "synthetic.csv", "mimeType": "text/csv", "buffer": example_file().encode()}
    block.locator("input[type=file]").set_input_files(file)
    block.get_by_placeholder("load_factor").fill("0.5")
    page.wait_for_timeout(1000)  # Swagger UI takes in a field a moment after the last key
    status, reply = execute(page, block)
    assert status == 200, reply
    expect(block.locator(".curl-command")).to_contain_text("load_factor=0.5")
    expect(block.locator(".curl-command")).not_to_contain_text("sheet=")
    assert (reply["options"], reply["results"]["pmax_kn"]) == ({"load_factor": 0.5}, 10)


def test_a_visitor_who_is_logged_in_needs_no_token(open_page, member):
    page = open_page(user=member("engineer"))
    status, reply = execute(page, try_out(page, "projects", "projects_create"))
    assert (status, reply["name"]) == (201, "Community hall")
