import datetime

import django.contrib.postgres.constraints
import django.contrib.postgres.fields
import django.contrib.postgres.indexes
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import authorities.models.authority


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("roadway", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Heartbeat",
            fields=[
                ("timer", models.TextField(primary_key=True, serialize=False)),
                ("at", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="Journal",
            fields=[
                ("line", models.TextField(primary_key=True, serialize=False)),
                ("length", models.BigIntegerField(default=0)),
                ("seal", models.TextField(default="")),
                (
                    "next_alarm_at",
                    models.DateTimeField(help_text="When the sweep must next look at this line.", null=True),
                ),
            ],
        ),
        migrations.CreateModel(
            name="JournalEntry",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("line", models.TextField()),
                ("number", models.BigIntegerField()),
                ("at", models.DateTimeField()),
                ("actor", models.TextField()),
                ("actor_name", models.TextField()),
                ("action", models.TextField()),
                ("authority", models.BigIntegerField(null=True)),
                ("refused", models.BooleanField()),
                ("summary", models.TextField()),
                ("data", models.TextField(help_text="JSON, kept as text because the seal covers its very bytes.")),
                ("seal", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="LineFigures",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("figures", models.JSONField()),
            ],
            options={
                "verbose_name": "set of figures",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Movement",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("train", models.TextField()),
                ("limits", models.JSONField()),
                ("observed", models.BooleanField(default=False)),
                (
                    "reported_by",
                    models.BooleanField(
                        default=False, help_text="Whether all of it has passed where its limits begin."
                    ),
                ),
                ("held_at", models.JSONField(default=None, null=True)),
                ("operator", models.TextField(default="")),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Presence",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("person", models.JSONField()),
                ("method", models.TextField()),
                ("work", models.TextField()),
                ("limits", models.JSONField()),
                ("workers", models.PositiveSmallIntegerField()),
                ("watchpersons", models.PositiveSmallIntegerField()),
                ("sight_feet", models.PositiveIntegerField()),
                ("expected_clear_at", models.DateTimeField()),
                ("broadcast_at", models.DateTimeField(null=True)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Proposal",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("trainee", models.JSONField()),
                ("action", models.TextField()),
                ("subject", models.BigIntegerField()),
                ("body", models.JSONField()),
                ("words", models.TextField()),
                ("countersigned_by", models.JSONField(default=None, null=True)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="TrackBlock",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("kind", models.TextField()),
                ("limits", models.JSONField()),
                ("devices", models.TextField()),
                ("train", models.TextField(default="", help_text="The train that a verbal hold holds.")),
                ("stopped_at", models.JSONField(default=None, null=True)),
                ("applied_by", models.JSONField()),
                ("removed_by", models.JSONField(default=None, null=True)),
            ],
            options={
                "verbose_name": "block",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="TrainBulletin",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("train", models.TextField()),
                ("messages", models.JSONField(help_text="Each message's number and text.")),
                ("released", models.JSONField(default=None, null=True)),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="WorkZone",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("signs", models.JSONField(default=list)),
                ("set_up_at", models.DateTimeField(null=True)),
                ("checklist", models.JSONField(default=list, help_text="What was reported done in setting it up.")),
                ("posts", models.JSONField(default=dict, help_text="Whatever else its book keeps.")),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Authority",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("rulebook", models.TextField()),
                ("form_name", models.TextField()),
                ("state", models.TextField(default="requested")),
                ("version", models.PositiveIntegerField(default=1)),
                ("series", models.TextField(default="", help_text="The run of numbers that its own is taken from.")),
                ("serial", models.PositiveIntegerField(null=True)),
                ("number", models.TextField(default="")),
                ("text", models.TextField()),
                ("written", models.JSONField()),
                ("owed", models.JSONField(default=list)),
                ("addressees", models.JSONField()),
                ("to_all_operators", models.BooleanField(default=False)),
                ("sent_electronically", models.BooleanField(default=False)),
                ("relay", models.JSONField(default=None, null=True)),
                (
                    "parties",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.TextField(), help_text="Everyone who is, or was, named on it.", size=None
                    ),
                ),
                ("takes_over", models.JSONField()),
                ("emergency", models.TextField(default="")),
                ("superseded", models.BooleanField(default=False)),
                ("shares_with", models.JSONField(default=list, help_text="Those that a rule let it overlap at issue.")),
                ("relieves", models.TextField(default="", help_text="The employee from whom the holder took it over.")),
                (
                    "not_taken_over",
                    models.TextField(default="", help_text="What else that employee held, as the relief was told."),
                ),
                ("occupants", models.JSONField(default=list)),
                ("amendment", models.JSONField(default=None, null=True)),
                ("amended", models.JSONField(default=list)),
                ("briefing", models.JSONField(default=None, null=True)),
                ("occupied_at", models.DateTimeField(null=True)),
                ("announced_at", models.DateTimeField(null=True)),
                ("issued", models.JSONField(default=None, null=True)),
                ("authorized", models.JSONField(default=None, null=True)),
                ("effective_at", models.DateTimeField(null=True)),
                ("report", models.JSONField(default=None, null=True)),
                ("released", models.JSONField(default=None, null=True)),
                (
                    "code_salt",
                    models.TextField(default="", help_text="With the journal's key, makes the release code."),
                ),
                ("holder_has_code", models.BooleanField(default=False)),
                ("wrong_codes", models.PositiveSmallIntegerField(default=0)),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
                (
                    "parent",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="authorities.authority",
                    ),
                ),
                (
                    "replaces",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="authorities.authority",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "authorities",
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Announcement",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("occasion", models.TextField()),
                ("text", models.TextField()),
                ("say", models.JSONField()),
                (
                    "broadcast",
                    models.BooleanField(help_text="Made to all by radio, rather than to be told to each train."),
                ),
                ("due_at", models.DateTimeField(null=True)),
                ("trains", models.JSONField(help_text="Those that are known to have owed a repeat.")),
                ("repeated_by", models.JSONField(default=list)),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
                (
                    "authority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authorities.authority"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Alarm",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("cause", models.TextField()),
                ("kind", models.TextField()),
                ("message", models.TextField()),
                ("raised_by", models.TextField()),
                ("for_supervisor", models.BooleanField(default=False)),
                ("acknowledged_at", models.DateTimeField(null=True)),
                ("acknowledged_by", models.JSONField(default=None, null=True)),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
                (
                    "authority",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="authorities.authority",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Bar",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("method", models.TextField()),
                ("work", models.JSONField(default=list)),
                ("limits", models.JSONField(default=None, null=True)),
                ("starts", models.JSONField(default=None, null=True)),
                ("ends", models.JSONField(default=None, null=True)),
                ("reason", models.TextField()),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Bulletin",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("number", models.TextField()),
                ("supplemental", models.BooleanField()),
                ("text", models.TextField()),
                ("planned", models.JSONField(default=list)),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Challenge",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("challenger", models.JSONField()),
                ("concern", models.TextField()),
                ("level", models.PositiveSmallIntegerField(default=1)),
                ("reviews", models.JSONField(default=list)),
                ("outcome", models.TextField(default="")),
                (
                    "authority",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="authorities.authority",
                    ),
                ),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Condition",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("kind", models.TextField()),
                ("limits", models.JSONField()),
                ("mph", models.PositiveSmallIntegerField(null=True)),
                ("description", models.TextField()),
                (
                    "left_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="authorities.authority",
                    ),
                ),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Duty",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("dispatcher", models.JSONField()),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="EmergencyStop",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("reason", models.TextField()),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="FoulTime",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("day", models.DateField(help_text="The line's local day of issue. Each day starts a new record.")),
                ("minutes", models.PositiveSmallIntegerField()),
                (
                    "authority",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="foul_time",
                        to="authorities.authority",
                    ),
                ),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
                (
                    "qpe",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Handover",
            fields=[
                ("id", models.BigAutoField(primary_key=True, serialize=False)),
                ("opened_at", models.DateTimeField()),
                ("ended_at", models.DateTimeField(null=True)),
                ("post", models.TextField()),
                ("outgoing", models.JSONField()),
                ("relief", models.JSONField()),
                ("things", models.JSONField()),
                (
                    "reason",
                    models.TextField(default="", help_text="Why somebody other than the outgoing person made it."),
                ),
                ("accepted", models.BooleanField(default=False)),
                (
                    "line",
                    models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="HeldTrack",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("start", models.IntegerField()),
                ("end", models.IntegerField()),
                (
                    "authority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authorities.authority"
                    ),
                ),
                (
                    "track",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.track"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Instance",
            fields=[
                ("id", models.SmallIntegerField(default=1, primary_key=True, serialize=False)),
                ("is_drill", models.BooleanField()),
                (
                    "is_demo",
                    models.BooleanField(default=False, help_text="Whether the sample railroad has been loaded."),
                ),
                ("clock_ahead", models.DurationField(default=datetime.timedelta)),
                (
                    "key_fingerprint",
                    models.TextField(help_text="Tells the journal's key from any other, and gives nothing away."),
                ),
            ],
            options={
                "constraints": [
                    models.CheckConstraint(condition=models.Q(("id", 1)), name="one_instance"),
                    models.CheckConstraint(
                        condition=models.Q(("is_drill", True), ("is_demo", False), _connector="OR"),
                        name="a_demo_is_a_drill",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("is_drill", True), ("clock_ahead", datetime.timedelta(0)), _connector="OR"),
                        name="live_clock_is_true",
                    ),
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="instance",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="577de6ff64e5ae1836ce147cd4d222b8aa01d001",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_34072",
                    table="authorities_instance",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="instance",
            trigger=pgtrigger.compiler.Trigger(
                name="drill_for_good",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."is_drill" IS DISTINCT FROM (NEW."is_drill"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="5f700537b2a4fba5721f1fd1e8b2966672cd756d",
                    operation="UPDATE",
                    pgid="pgtrigger_drill_for_good_65b18",
                    table="authorities_instance",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="journalentry",
            index=models.Index(fields=["line", "at"], name="entry_by_time"),
        ),
        migrations.AddIndex(
            model_name="journalentry",
            index=models.Index(
                condition=models.Q(("authority__isnull", False)), fields=["authority"], name="entry_by_authority"
            ),
        ),
        migrations.AddConstraint(
            model_name="journalentry",
            constraint=models.UniqueConstraint(fields=("line", "number"), name="entries_are_numbered_by_line"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="journalentry",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="18e253dfcd032b0db51dc44ac1ede94bc505ca7e",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_10d12",
                    table="authorities_journalentry",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="journalentry",
            trigger=pgtrigger.compiler.Trigger(
                name="never_emptied",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'The journal is never emptied';",
                    hash="0fb6629871d129d54ab90f26c630d7be0978316f",
                    level="STATEMENT",
                    operation="TRUNCATE",
                    pgid="pgtrigger_never_emptied_2c53b",
                    table="authorities_journalentry",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="linefigures",
            name="line",
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
        ),
        migrations.AddField(
            model_name="movement",
            name="line",
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
        ),
        migrations.AddField(
            model_name="presence",
            name="line",
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
        ),
        migrations.AddField(
            model_name="proposal",
            name="authority",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authorities.authority"
            ),
        ),
        migrations.AddField(
            model_name="proposal",
            name="line",
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
        ),
        migrations.AddField(
            model_name="trackblock",
            name="line",
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
        ),
        migrations.AddField(
            model_name="trainbulletin",
            name="line",
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
        ),
        migrations.AddField(
            model_name="workzone",
            name="authority",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="zone", to="authorities.authority"
            ),
        ),
        migrations.AddField(
            model_name="workzone",
            name="line",
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name="+", to="roadway.line"),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="authority_open"),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=django.contrib.postgres.indexes.GinIndex(
                fastupdate=False, fields=["parties"], name="authority_by_party"
            ),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(fields=["line", "opened_at"], name="authority_by_time"),
        ),
        migrations.AddIndex(
            model_name="authority",
            index=models.Index(fields=["line", "series", "serial"], name="authority_by_number"),
        ),
        migrations.AddConstraint(
            model_name="authority",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "state__in",
                        [
                            "requested",
                            "issued",
                            "announced",
                            "authorized",
                            "in_effect",
                            "reported_clear",
                            "released",
                            "closed",
                            "void",
                            "denied",
                            "withdrawn",
                        ],
                    )
                ),
                name="state_is_known",
            ),
        ),
        migrations.AddConstraint(
            model_name="authority",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("state__in", ["closed", "void", "denied", "withdrawn"]), ("ended_at__isnull", False)),
                    models.Q(
                        models.Q(("state__in", ["closed", "void", "denied", "withdrawn"]), _negated=True),
                        models.Q(("ended_at__isnull", False), _negated=True),
                    ),
                    _connector="OR",
                ),
                name="ended_exactly_when_over",
            ),
        ),
        migrations.AddConstraint(
            model_name="authority",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("state__in", ["requested", "denied", "withdrawn"]), ("issued__isnull", True)),
                    models.Q(
                        models.Q(("state__in", ["requested", "denied", "withdrawn"]), _negated=True),
                        models.Q(("issued__isnull", True), _negated=True),
                    ),
                    _connector="OR",
                ),
                name="issued_before_holding",
            ),
        ),
        migrations.AddConstraint(
            model_name="authority",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("state__in", ["in_effect"]), _negated=True),
                    ("effective_at__isnull", False),
                    _connector="OR",
                ),
                name="in_effect_has_its_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="authority",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("state__in", ["released", "closed"]), _negated=True),
                    ("released__isnull", False),
                    _connector="OR",
                ),
                name="released_before_closed",
            ),
        ),
        migrations.AddConstraint(
            model_name="authority",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("state__in", ["void"]), _negated=True), ("authorized__isnull", True), _connector="OR"
                ),
                name="void_only_unused",
            ),
        ),
        migrations.AddConstraint(
            model_name="authority",
            constraint=models.UniqueConstraint(
                condition=models.Q(("state", "void"), _negated=True),
                fields=("line", "series", "serial"),
                name="numbers_are_not_shared",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="authority",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="eb35a60f7ac19cc94f69992b1edbb4350f31d838",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_16cb4",
                    table="authorities_authority",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="authority",
            trigger=pgtrigger.compiler.Trigger(
                name="ended_for_good",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."ended_at" IS NOT NULL)',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="32dc34981e2c1e4363c764c2b0e98cd6f0f8b133",
                    operation="UPDATE",
                    pgid="pgtrigger_ended_for_good_d3733",
                    table="authorities_authority",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="announcement",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="announcement_open"),
        ),
        migrations.AddIndex(
            model_name="announcement",
            index=models.Index(fields=["line", "opened_at"], name="announcement_by_time"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="announcement",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="f6e266336b746b8f2133868a2cee256bef50cba6",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_dd6ca",
                    table="authorities_announcement",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="alarm",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="alarm_open"),
        ),
        migrations.AddConstraint(
            model_name="alarm",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)), fields=("line", "cause"), name="one_alarm_a_cause"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="alarm",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="5378de12d5199c1220f3d6ee2dd44204abf15beb",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_1bf92",
                    table="authorities_alarm",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="bar",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="bar_open"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bar",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="0cce3dc343c81a9a4b2e07449dc319b82373d7f0",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_670e2",
                    table="authorities_bar",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="bulletin",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="bulletin_open"),
        ),
        migrations.AddConstraint(
            model_name="bulletin",
            constraint=models.UniqueConstraint(fields=("line", "number"), name="bulletin_numbers_are_not_shared"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bulletin",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="d45034cfd7013c6dddceaa4f80e3fef3e1f97455",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_263b3",
                    table="authorities_bulletin",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="challenge",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="challenge_open"),
        ),
        migrations.AddConstraint(
            model_name="challenge",
            constraint=models.CheckConstraint(
                condition=models.Q(("level__range", (1, 3))), name="challenge_has_three_levels"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="challenge",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="eb9aabf56b2c1898b7669d6af5de607f3e9d5df1",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_ee52f",
                    table="authorities_challenge",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="condition",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="condition_open"),
        ),
        migrations.AddConstraint(
            model_name="condition",
            constraint=models.CheckConstraint(
                condition=models.Q(models.Q(("kind", "speed"), _negated=True), ("mph__isnull", False), _connector="OR"),
                name="a_speed_has_its_mph",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="condition",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="64ab9ee281a87eedd5b9e2ff88ad1013c60aebf0",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_cee07",
                    table="authorities_condition",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="duty",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="duty_open"),
        ),
        migrations.AddConstraint(
            model_name="duty",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)), fields=("line",), name="one_dispatcher_a_line"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="duty",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="730f2070dca94098131314e4887840f634362042",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_a2dd9",
                    table="authorities_duty",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="emergencystop",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="emergencystop_open"),
        ),
        migrations.AddConstraint(
            model_name="emergencystop",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)), fields=("line",), name="one_stop_a_line"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="emergencystop",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="66f200338a9e8ba2a528c580cf028407956b3ffb",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_c4466",
                    table="authorities_emergencystop",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="foultime",
            index=models.Index(fields=["line", "day"], name="foul_time_by_day"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="foultime",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="10bb14721296fcc0215227c4a76a47f229578f0e",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_90943",
                    table="authorities_foultime",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="handover",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="handover_open"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="handover",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="0f3bb393c8c932411d97b0b9b1070dde3e2067de",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_5bc68",
                    table="authorities_handover",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="heldtrack",
            constraint=models.CheckConstraint(
                condition=models.Q(("start__lt", models.F("end"))), name="held_track_has_length"
            ),
        ),
        migrations.AddConstraint(
            model_name="heldtrack",
            constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                expressions=[
                    (authorities.models.authority._Range("track", "track", models.Value("[]")), "&&"),
                    (authorities.models.authority._Range("start", "end"), "&&"),
                ],
                name="one_holder",
            ),
        ),
        migrations.AddIndex(
            model_name="linefigures",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="linefigures_open"),
        ),
        migrations.AddConstraint(
            model_name="linefigures",
            constraint=models.UniqueConstraint(
                condition=models.Q(("ended_at", None)), fields=("line",), name="one_set_of_figures"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="linefigures",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="6aeac25cec74509fe649e0bfd863ccdf02d494f0",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_037b9",
                    table="authorities_linefigures",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="movement",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="movement_open"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="movement",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="87b961a4c5c4f65323d5f163aaefa1971cb56818",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_31494",
                    table="authorities_movement",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="presence",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="presence_open"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="presence",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="eef3f260be5a2110fc0c64e871e665dfaf12d6b1",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_26818",
                    table="authorities_presence",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="proposal",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="proposal_open"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="proposal",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="0ab71f96892db58fff5323d7d5d3511a159745cb",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_c46f2",
                    table="authorities_proposal",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="trackblock",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="trackblock_open"),
        ),
        migrations.AddConstraint(
            model_name="trackblock",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("kind", "verbal_hold"), models.Q(("stopped_at__isnull", True), ("train", "")), _connector="OR"
                ),
                name="only_a_verbal_hold_holds_a_train",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="trackblock",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="9d2bd25f3d28ad046c6885132f5d477887a7a345",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_e5960",
                    table="authorities_trackblock",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="trainbulletin",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="trainbulletin_open"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="trainbulletin",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="20271ff3b55a23f7d9e4a1cc22242c658653ebac",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_245ae",
                    table="authorities_trainbulletin",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="workzone",
            index=models.Index(condition=models.Q(("ended_at", None)), fields=["line"], name="workzone_open"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="workzone",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="4a6e32caf1082f967d116865f1eec96e88760420",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_bd04c",
                    table="authorities_workzone",
                    when="BEFORE",
                ),
            ),
        ),
    ]
