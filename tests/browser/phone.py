from playwright.sync_api import expect

from authorities.rules.readback import field_title
from tests.browser.conftest import screenshot


class Phone:
    def __init__(self, page):
        self.page, self.banner = page, page.locator("#banner strong")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def pick(self, **choices):
        for label, choice in choices.items():
            self.picker(label.replace("_", " ").capitalize()).select_option(choice)

    def picker(self, label):
        return self.page.locator(f'label:has(> span:text-is("{label}")) > select')

    def say_back(self, say, step):
        for key, said in say.items():
            picker = self.picker(field_title(key, numbered=False))
            expect(picker).to_have_value("")
            picker.select_option(said)
        for tick in self.page.locator(".tick input[required]").all():
            tick.check()
        self.press(step)
        expect(self.page.locator("form")).to_have_count(0)

    def shoot(self, name):
        screenshot(self.page, name)
