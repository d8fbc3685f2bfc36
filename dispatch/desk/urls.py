from django.urls import path

from dispatch.desk import journal_page, page, posts, sign_plan_page, wall

urlpatterns = [
    path("", page.home, name="home"),
    path("wall", wall.wall, name="wall"),
    path("desks/<str:name>", page.desk_page, name="desk"),
    path("desks/<str:desk>/authorities/<int:authority>/<slug:step>", posts.post_step, name="desk-step"),
    path("desks/<str:desk>/do/<slug:name>", posts.post_action, name="desk-action"),
    path("desks/<str:desk>/do/<slug:name>/<int:row>", posts.post_action, name="desk-action"),
    path("desks/<str:desk>/duty/<slug:name>", posts.post_duty, name="desk-duty"),
    path("desks/<str:desk>/handovers/<int:record>", posts.post_acceptance, name="desk-accept"),
    path("lines/<str:code>/sign-plan", sign_plan_page.sign_plan_page, name="sign-plan"),
    path("desks/<str:desk>/clock", posts.post_clock, name="desk-clock"),
    path("lines/<str:code>/forms/<slug:form>/item", posts.another_item, name="desk-item"),
    path("lines/<str:code>/journal", journal_page.journal_page, name="journal"),
]
