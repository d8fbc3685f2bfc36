"""Serves a drill of whichever Readback is first on the path. This is the only module here that imports the product.

Each line on stdin is an HTTP request or a `readback` command, and is answered by a line on stdout. A request goes
through the whole WSGI application, and commits to a real PostgreSQL. Only the socket and the timers are left out.
"""

import gc
import io
import json
import sys
from contextlib import redirect_stdout

from django.core.management import call_command
from django.core.wsgi import get_wsgi_application
from django.db import connection

from dispatch.data_folder import DataFolder


def request(application, method, url, token, body):
    path, _, query = url.partition("?")
    content, started = body.encode(), []
    environ = {
        "REQUEST_METHOD": method,
        "PATH_INFO": path,
        "QUERY_STRING": query,
        "CONTENT_TYPE": "application/json",
        "CONTENT_LENGTH": str(len(content)),
        "HTTP_AUTHORIZATION": f"Bearer {token}",
        "HTTP_HOST": "localhost",
        "REMOTE_ADDR": "127.0.0.1",
        "wsgi.input": io.BytesIO(content),
        "wsgi.url_scheme": "http",
    }
    reply = b"".join(application(environ, lambda status, headers: started.append(status)))
    return int(started[0].split()[0]), reply.decode()


def command(*arguments):
    with redirect_stdout(io.StringIO()) as said:
        call_command(*arguments)
    return said.getvalue()


def serve():
    folder = DataFolder.chosen()
    folder.make()
    application = get_wsgi_application()

    from dispatch.launcher.database import database_for_a_command  # which needs Django set up

    with database_for_a_command(folder, drill=True):
        with connection.cursor() as cursor:
            cursor.execute("ALTER SYSTEM SET fsync = off")  # nothing here has to outlive a crash
            cursor.execute("SELECT pg_reload_conf()")
        gc.freeze()
        gc.set_threshold(20_000)
        for line in sys.stdin:
            kind, *arguments = json.loads(line)
            answer = request(application, *arguments) if kind == "request" else command(*arguments)
            print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    serve()
