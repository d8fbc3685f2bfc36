"""Checks that an incident bundle is as it was made, and that the journal still agrees with it."""

import hashlib
import json
import zlib
from collections import Counter
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from pydantic import ValidationError

from authorities.journal.seals import key_fingerprint
from authorities.journal.verification import Broken, Chain
from authorities.journal.writing import SEALED_COLUMNS
from authorities.models import JournalEntry
from dispatch.reports.bundle import JOURNAL, MANIFEST, Manifest
from roadway.words import quoted

LARGEST_MANIFEST = LARGEST_ENTRY = 64 * 2**20


def check_bundle(path: Path) -> Manifest:
    try:
        with ZipFile(path) as bundle:
            manifest = _signed_manifest(bundle)
            _check_names(bundle, manifest)
            _check_entries(bundle, manifest)
            _check_contents(bundle, manifest)
    except OSError as error:
        raise Broken(f"it cannot be read: {error.strerror or error}") from None
    except (BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise Broken(f"it is not a sound zip file: {error}") from None
    last = manifest.first_entry + manifest.entries - 1
    still_there = JournalEntry.objects.filter(line=manifest.line, number=last, seal=manifest.last_seal)
    if manifest.entries and not still_there.exists():
        raise Broken(f"it is whole, but the journal of {manifest.line} no longer has its last entry, {last}")
    return manifest


def _signed_manifest(bundle: ZipFile) -> Manifest:
    try:
        with bundle.open(MANIFEST) as member:
            manifest = Manifest.model_validate_json(member.read(LARGEST_MANIFEST))
    except (KeyError, ValidationError):
        raise Broken(f"it has no {MANIFEST} that can be read") from None
    if manifest.key_fingerprint != key_fingerprint():
        raise Broken("it was not signed with this installation's key")
    if manifest.signature != manifest.true_signature():
        raise Broken(f"{MANIFEST} has been altered")
    return manifest


def _check_names(bundle: ZipFile, manifest: Manifest) -> None:
    found = Counter(member.filename for member in bundle.infolist() if not member.is_dir())
    listed = Counter([*manifest.files, MANIFEST])
    for names, fault in ((listed - found, "is missing"), (found - listed, "has been added")):
        if names:
            raise Broken(f"{quoted(min(names))} {fault}")


def _check_entries(bundle: ZipFile, manifest: Manifest) -> None:
    chain = Chain(manifest.first_entry - 1, manifest.seal_before)
    with bundle.open(JOURNAL) as member:
        while text := member.readline(LARGEST_ENTRY):
            try:
                entry = json.loads(text)
                chain.follow([entry[column] for column in SEALED_COLUMNS], entry["seal"])
            except (ValueError, KeyError, TypeError):
                raise Broken(f"entry {chain.length + 1} cannot be read") from None
    if chain.seal != manifest.last_seal:
        raise Broken(f"its journal does not end where it did, but at entry {chain.length}")


def _check_contents(bundle: ZipFile, manifest: Manifest) -> None:
    for name, digest in manifest.files.items():
        found = hashlib.sha256()
        with bundle.open(name) as member:
            while chunk := member.read(2**20):
                found.update(chunk)
        if found.hexdigest() != digest:
            raise Broken(f"{quoted(name)} has been altered")
