import uuid

import django.contrib.postgres.fields
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="Employee",
            fields=[
                ("password", models.CharField(max_length=128, verbose_name="password")),
                ("last_login", models.DateTimeField(blank=True, null=True, verbose_name="last login")),
                ("retired", models.BooleanField(default=False)),
                ("id", models.CharField(max_length=40, primary_key=True, serialize=False, verbose_name="employee id")),
                ("first_name", models.TextField()),
                ("last_name", models.TextField()),
                ("title", models.TextField()),
                (
                    "roles",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.TextField(
                            choices=[
                                ("dispatcher", "dispatcher"),
                                ("trainee", "trainee"),
                                ("qpe", "qpe"),
                                ("worker", "worker"),
                                ("operator", "operator"),
                                ("block_operator", "block operator"),
                                ("supervisor", "supervisor"),
                                ("admin", "admin"),
                            ]
                        ),
                        default=list,
                        size=None,
                    ),
                ),
                ("rules_expire", models.DateField()),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Desk",
            fields=[
                ("name", models.TextField(primary_key=True, serialize=False)),
            ],
        ),
        migrations.CreateModel(
            name="Line",
            fields=[
                ("retired", models.BooleanField(default=False)),
                ("code", models.TextField(primary_key=True, serialize=False)),
                ("name", models.TextField()),
                ("rulebook", models.TextField()),
                ("time_zone", models.TextField()),
                (
                    "increasing_direction",
                    models.TextField(
                        choices=[("north", "north"), ("south", "south"), ("east", "east"), ("west", "west")]
                    ),
                ),
                ("milepost_prefix", models.TextField(blank=True)),
                ("surveyed", models.BooleanField(default=True)),
                (
                    "survey",
                    models.UUIDField(default=uuid.uuid4, help_text="Changes whenever the line's territory does."),
                ),
                (
                    "desk",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="lines", to="roadway.desk"
                    ),
                ),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Track",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.TextField()),
                (
                    "line",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="tracks", to="roadway.line"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Stretch",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("retired", models.BooleanField(default=False)),
                ("from_mp", models.DecimalField(decimal_places=4, max_digits=9)),
                ("to_mp", models.DecimalField(decimal_places=4, max_digits=9)),
                ("max_mph", models.PositiveSmallIntegerField()),
                ("signaled", models.TextField(choices=[("no", "no"), ("yes", "yes"), ("cab", "cab")])),
                (
                    "normal_direction",
                    models.TextField(
                        blank=True, choices=[("north", "north"), ("south", "south"), ("east", "east"), ("west", "west")]
                    ),
                ),
                (
                    "adjacent_to",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.TextField(), blank=True, default=list, size=None
                    ),
                ),
                ("controlled", models.BooleanField(default=True)),
                (
                    "track",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="stretches", to="roadway.track"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Location",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("retired", models.BooleanField(default=False)),
                ("name", models.TextField()),
                (
                    "kind",
                    models.TextField(
                        choices=[
                            ("station", "station"),
                            ("interlocking", "interlocking"),
                            ("control_point", "control point"),
                            ("signal", "signal"),
                            ("switch", "switch"),
                            ("crossover", "crossover"),
                            ("crossing", "crossing"),
                            ("bent", "bent"),
                            ("catenary_pole", "catenary pole"),
                            ("block_station", "block station"),
                            ("other", "other"),
                        ]
                    ),
                ),
                ("milepost", models.DecimalField(decimal_places=4, max_digits=9)),
                ("end_milepost", models.DecimalField(decimal_places=4, max_digits=9)),
                (
                    "tracks",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.TextField(),
                        blank=True,
                        default=list,
                        help_text="Empty means every track.",
                        size=None,
                    ),
                ),
                (
                    "line",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="locations", to="roadway.line"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("line", "name", "kind"), name="one_location_of_a_name_and_kind"),
                    models.CheckConstraint(
                        condition=models.Q(("milepost__lte", models.F("end_milepost"))), name="location_ends_in_order"
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="MilepostEquation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("retired", models.BooleanField(default=False)),
                ("back_mp", models.DecimalField(decimal_places=4, max_digits=9)),
                ("ahead_mp", models.DecimalField(decimal_places=4, max_digits=9)),
                (
                    "line",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="equations", to="roadway.line"
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("line", "back_mp"), name="one_equation_at_a_milepost"),
                    models.CheckConstraint(
                        condition=models.Q(("back_mp__lt", models.F("ahead_mp"))), name="equation_jumps_ahead"
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Qualification",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("retired", models.BooleanField(default=False)),
                ("expires", models.DateField(help_text="Good through this day, in the line's time zone.")),
                (
                    "employee",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="qualifications",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "line",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="qualifications", to="roadway.line"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("employee", "line"), name="one_qualification_a_line")],
            },
        ),
        migrations.AddConstraint(
            model_name="track",
            constraint=models.UniqueConstraint(fields=("line", "name"), name="one_track_of_a_name"),
        ),
        migrations.AddConstraint(
            model_name="stretch",
            constraint=models.CheckConstraint(
                condition=models.Q(("from_mp__lt", models.F("to_mp"))), name="stretch_has_length"
            ),
        ),
    ]
