from authorities.models import JournalEntry

KEY = {"Idempotency-Key": "try-1"}


def test_a_retry_gets_the_first_reply_and_does_nothing_more(septa):
    septa.block()
    foul = septa.run(septa.foul_time(), until="repeat")
    say = septa.offered(foul, "repeat")["say"]
    first = septa.post(f"/authorities/{foul}/repeat", "fay", KEY, say=say).ok()
    entries = JournalEntry.objects.count()
    assert septa.post(f"/authorities/{foul}/repeat", "fay", KEY, say=say).ok() == first
    assert first["release_code"]
    assert JournalEntry.objects.count() == entries


def test_a_key_belongs_to_one_request_of_one_caller(septa):
    septa.block(headers=KEY)
    assert septa.try_block("2", headers=KEY).codes == {"key_reused"}
    assert septa.post("/desks/SEPTA/sign-on", headers=KEY).codes == {"key_reused"}
    assert septa.foul_time(by="fay", headers=KEY)


def test_a_refusal_is_journaled_and_does_not_use_up_the_key(septa):
    foul = septa.foul_time()
    assert septa.step(foul, "issue", headers=KEY).codes == {"not_protected"}
    assert JournalEntry.objects.latest("id").refused
    septa.block()
    assert septa.step(foul, "issue", headers=KEY).status == 200


def test_an_overlong_key_is_refused(septa):
    assert septa.try_block(headers={"Idempotency-Key": "k" * 201}).fields == {"Idempotency-Key"}
