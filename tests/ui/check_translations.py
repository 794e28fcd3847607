"""Fails unless every string of the given .ts files is translated, with the arguments of its source."""

import re
import sys
from xml.etree import ElementTree

faults = []
for name in sys.argv[1:]:
    messages = list(ElementTree.parse(name).iter("message"))
    faults += [] if messages else [f"{name}: no strings"]
    for message in messages:
        source, translation = message.findtext("source"), message.find("translation")
        if translation.get("type") or not translation.text:
            faults.append(f"{name}: untranslated: {source}")
        elif sorted(re.findall(r"%\d", source)) != sorted(re.findall(r"%\d", translation.text)):
            faults.append(f"{name}: other arguments: {source}")
sys.exit("\n".join(faults) if faults else 0)
