"""Runs OpenStack Swift with its S3 API, in one process, until standard input ends.

Arguments: a folder for its data, a secret key. It prints its port on 127.0.0.1.
"""
import array
import logging
import os
import sys

import eventlet
import eventlet.hubs
import eventlet.wsgi
from swift.common import utils

folder, secret = sys.argv[1:]
utils.eventlet_monkey_patch()
# These keep Swift away from the machine's configuration and system log.
utils.HASH_PATH_SUFFIX = b"reprise"
utils.SWIFT_CONF_FILE = os.path.join(folder, "swift.conf")
utils.ThreadSafeSysLogHandler = lambda *_, **__: logging.StreamHandler()

from swift.account.server import AccountController
from swift.common.middleware import copy, listing_formats, slo, tempauth
from swift.common.middleware.s3api import s3api
from swift.common.ring import RingData
from swift.common.wsgi import SwiftHttpProtocol
from swift.container.server import ContainerController
from swift.obj.server import ObjectController
from swift.proxy.server import Application

conf = {
    "swift_dir": folder, "devices": folder, "mount_check": "false", "fallocate_reserve": "0",
    "account_autocreate": "true", "log_level": "ERROR",
    # On a busy machine a short wait would fail a request, or leave a file out of the listings.
    "conn_timeout": "60", "node_timeout": "60", "container_update_timeout": "60",
    "user_reprise_tests": secret + " .admin",
}
utils.disable_fallocate()
os.mkdir(os.path.join(folder, "disk"))


def serve(app):
    listener = eventlet.listen(("127.0.0.1", 0), reuse_port=False)
    eventlet.spawn(eventlet.wsgi.server, listener, app, utils.NullLogger(),
                   protocol=SwiftHttpProtocol, capitalize_response_headers=False)
    return listener.getsockname()[1]


class Cache:
    """Takes the place of memcached, without which Swift signs nobody in."""

    def __init__(self):
        self.values = {}

    def get(self, key, **_):
        return self.values.get(key)

    def set(self, key, value, **_):
        self.values[key] = value

    def delete(self, key, **_):
        self.values.pop(key, None)


for ring, server in ("account", AccountController), ("container", ContainerController), ("object", ObjectController):
    device = {"id": 0, "region": 1, "zone": 1, "ip": "127.0.0.1", "port": serve(server(conf)), "device": "disk"}
    RingData([array.array("H", [0, 0])], [device], 31).save(os.path.join(folder, ring + ".ring.gz"))

proxy = pipeline = Application(conf)
for middleware in slo, copy, tempauth, s3api, listing_formats:
    pipeline = middleware.filter_factory(conf)(pipeline)
    pipeline._pipeline_final_app = proxy
cache = Cache()

print(serve(lambda env, respond: pipeline({**env, "swift.cache": cache}, respond)), flush=True)
eventlet.hubs.trampoline(sys.stdin.fileno(), read=True)
os._exit(0)
