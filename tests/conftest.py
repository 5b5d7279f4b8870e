import os

import checkout
import narrow_integers

if os.environ.get("GEOSTATMAP_32_BIT"):
    narrow_integers.install("geostatmap.engine")
checkout.import_plugin()
