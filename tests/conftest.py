import checkout

checkout.import_plugin()
