"""Who gets past each route's door. A route that is not here fails the tests.

The scene: one foul time is in effect, `holder` has it, `desk` is on the desk, and a handover to `dispatcher` waits.
"""

CALLERS = {
    "nobody": None,
    "desk": "ada",
    "dispatcher": "cal",
    "trainee": "tam",
    "supervisor": "sue",
    "holder": "fay",
    "qpe": "gus",
    "worker": "kit",
    "operator": "lou",
    "block_operator": "ned",
    "admin": "zed",
    "client": "train-control",
}

DESK = {"desk", "trainee"}  # a trainee gets as far as proposing it
OFFICE = {*DESK, "dispatcher", "supervisor"}
FIELD = {"holder", "qpe", "worker", "operator", "block_operator"}
ON_THE_LINE = OFFICE | FIELD
SIGNED_IN = {*ON_THE_LINE, "admin"}
ANYONE = set(CALLERS)
SUPERVISOR, ADMIN, HOLDER = {"supervisor"}, {"admin"}, {"holder"}


def each(method, prefix, names, who):
    return {f"{method} {prefix}{name}": who for name in names.split()}


API, STEP = "api/v1/", "api/v1/authorities/<authority>/"
WHO_MAY = {
    **each("GET", "", "healthz sign-in field field-worker.js field.webmanifest setup", ANYONE),
    "GET api/v1/schema": ANYONE - {"client"},  # a client's token is good for movements alone
    **each("POST", "", "sign-in sign-out api/v1/tokens", ANYONE),
    # These are opened by the secret in the address, or by the provider, and not by a role.
    **each("GET", "", "setup/<secret> invitation/<secret> sign-in/openid sign-in/openid/return", ANYONE),
    "GET metrics": ANYONE,  # with the token of READBACK_METRICS_TOKEN, which is no role's
    # These exist only in the demo.
    **each("POST", "", "demo/parts/<employee>", ANYONE),
    **each("POST", "", "demo/lines/<code>/play api/v1/demo/play-the-desk", SIGNED_IN),
    "GET ": SIGNED_IN,
    "GET second-factor": SIGNED_IN,
    #
    **each("GET", "", "desks/<name> wall lines/<code>/journal lines/<code>/forms/<form>/item", OFFICE),
    "GET lines/<code>/sign-plan": ON_THE_LINE,
    "POST desks/<desk>/authorities/<authority>/<step>": DESK,
    "POST desks/<desk>/do/<name>": DESK,
    "POST desks/<desk>/do/<name>/<row>": DESK,
    "POST desks/<desk>/duty/<name>": {"desk", "dispatcher"},
    "POST desks/<desk>/handovers/<record>": {"dispatcher"},
    "POST desks/<desk>/clock": OFFICE,
    #
    "GET api/v1/": SIGNED_IN,
    **each("GET", API, "me lines authorities drill/clock", SIGNED_IN),
    **each(
        "GET", API, "lines/<code> lines/<code>/forms lines/<code>/sign-plan board announcements briefings", ON_THE_LINE
    ),
    **each("GET", API, "blocks movements conditions emergency-stops presences bars challenges", ON_THE_LINE),
    **each("GET", API, "bulletins train-bulletins figures events", ON_THE_LINE),
    **each("GET", API, "alarms proposals journal desks/<desk> desks/<desk>/outstanding.pdf", OFFICE),
    **each("GET", API, "handovers handovers/<id>/record.pdf", OFFICE),
    **each("GET", API, "authorities/<authority> authorities/<authority>/form.pdf", OFFICE | HOLDER),
    "POST api/v1/tokens/revoke": SIGNED_IN,
    "POST api/v1/drill/clock": OFFICE,
    #
    "POST api/v1/authorities": DESK | FIELD,
    **each("POST", STEP, "issue authorize release deny void announce transfer call-off accept extend cancel", DESK),
    **each("POST", STEP, "cancel-line change-direction change-instruction change-locomotive", DESK),
    **each("POST", STEP, "tender-on tender-off pass-pilot-flag enter-from-paper", DESK),
    **each("POST", STEP, "repeat deliver acknowledge withdraw report-set-up report-clear retract suspend", HOLDER),
    **each("POST", STEP, "report-unused", HOLDER),
    **each("POST", STEP, "admit clear-occupant brief acknowledge-briefing report-occupying report-by", HOLDER),
    **each("POST", STEP, "report-contact permit-switches make-inactive", HOLDER),
    **each("POST", STEP, "override", SUPERVISOR),
    #
    **each("POST", API, "blocks blocks/<id>/confirm-stopped blocks/<id>/remove conditions conditions/<id>/end", DESK),
    **each("POST", API, "reliefs broadcasts bulletins/<id>/request presences presences/<id>/broadcast", DESK),
    **each("POST", API, "train-bulletins train-bulletins/<id>/release train-bulletins/<id>/end", DESK),
    **each("POST", API, "movements/<id>/hold movements/<id>/lift-hold movements/<id>/cut-back", DESK),
    **each("POST", API, "movements movements/<id>/report movements/<id>/clear", DESK | {"client"}),
    **each("POST", API, "alarms/<id>/acknowledge emergency-stops/<id>/lift", DESK | SUPERVISOR),
    **each("POST", API, "bulletins bulletins/<id>/plan bulletins/<id>/cancel", DESK | SUPERVISOR),
    "POST api/v1/emergency-stops": OFFICE,
    "POST api/v1/presences/<id>/clear": DESK | HOLDER,
    "POST api/v1/briefings": DESK | {"operator"},
    "POST api/v1/announcements/<id>/repeat": DESK | {"operator"},
    "POST api/v1/challenges": DESK | FIELD | {"dispatcher"},
    **each("POST", API, "challenges/<id>/escalate challenges/<id>/resolve", DESK | SUPERVISOR | HOLDER | {"worker"}),
    **each("POST", API, "bars bars/<id>/lift figures", SUPERVISOR | ADMIN),
    **each("POST", API, "proposals/<id>/countersign proposals/<id>/decline", {"desk"}),
    "POST api/v1/desks/<desk>/sign-on": {"desk", "dispatcher"},
    **each("POST", API, "desks/<desk>/sign-off desks/<desk>/hand-over", {"desk"}),
    "POST api/v1/desks/<desk>/reassign": SUPERVISOR,
    "POST api/v1/handovers": DESK | {"block_operator"},
    "POST api/v1/handovers/<id>/accept": {"dispatcher"},
    "POST api/v1/handovers/<id>/call-off": DESK | SUPERVISOR | {"dispatcher"},
    #
    **each("POST", API, "unusual-events corrections", DESK | SUPERVISOR),
    "POST api/v1/weather": DESK,
    **each("GET", API, "reports/<name>.<extension> bundle.zip jobs/<job> jobs/<job>/file", SUPERVISOR),
    **each("GET", "reports", "/replay /proof /authorities/<authority> /files/<file> /jobs/<job> /<name>", SUPERVISOR),
    "GET reports": SUPERVISOR,
    #
    "GET admin": ADMIN,
    **each("GET", "admin/", "history files files/<name>.<kind> tables/<name> lines/<code> people tokens", ADMIN),
    **each("POST", "admin/", "files/import files/draft tables/<name> lines/<code> lines/<code>/survey", ADMIN),
    **each("POST", "admin/", "people/invite tokens tokens/<number>/revoke", ADMIN),
    "GET admin/webhooks": ADMIN,
    "POST admin/webhooks": ADMIN,
}
