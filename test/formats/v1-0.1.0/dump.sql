SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA bamboo;

CREATE FUNCTION bamboo.edb_insert(key_epoch integer, expected_check bytea, entries bytea) RETURNS void
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    AS $$
  DECLARE
    bound bamboo.edb_key;
  BEGIN
    -- The lock makes a change of key wait for this transaction.
    SELECT * INTO bound FROM bamboo.edb_key FOR SHARE;
    IF NOT FOUND THEN
      INSERT INTO bamboo.edb_key (epoch, key_check) VALUES (key_epoch, expected_check) ON CONFLICT DO NOTHING;
      SELECT * INTO STRICT bound FROM bamboo.edb_key FOR SHARE;
    END IF;
    IF bound.epoch <> key_epoch OR bound.key_check <> expected_check THEN
      RAISE 'the EDB is under another key (epoch %) than the request (epoch %)', bound.epoch, key_epoch
        USING ERRCODE = 'BB002';
    END IF;

    INSERT INTO bamboo.edb (epoch, label, d, c)
    SELECT key_epoch, substr(entries, at, 32), substr(entries, at + 32, 32), substr(entries, at + 64, 32)
    FROM generate_series(1, length(entries), 96) AS at
    ORDER BY 2
    ON CONFLICT DO NOTHING;
  END $$;

CREATE FUNCTION bamboo.elements(cell jsonb) RETURNS jsonb
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE jsonb_typeof(cell) WHEN 'array' THEN cell WHEN 'string' THEN '[]'::jsonb || cell ELSE '[]' END
  $$;

CREATE FUNCTION bamboo.guard() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
  DECLARE
    fields  jsonb := TG_ARGV[0];
    old_row jsonb := to_jsonb(OLD);
    new_row jsonb := to_jsonb(NEW);
    field jsonb; olds jsonb; news jsonb; old_refs jsonb; new_refs jsonb;
    name text; guard text; value text; ref text; fault text;
    searchable boolean; lowest integer;
  BEGIN
    FOR f IN 0 .. jsonb_array_length(fields) - 1 LOOP
      field    := fields -> f;
      CONTINUE WHEN coalesce(old_row -> (field ->> 'column'), 'null') = coalesce(new_row -> (field ->> 'column'), 'null')
                AND coalesce(old_row -> (field ->> 'ref'), 'null') = coalesce(new_row -> (field ->> 'ref'), 'null');
      olds     := bamboo.elements(old_row -> (field ->> 'column'));
      news     := bamboo.elements(new_row -> (field ->> 'column'));
      old_refs := bamboo.elements(old_row -> (field ->> 'ref'));
      new_refs := bamboo.elements(new_row -> (field ->> 'ref'));
      CONTINUE WHEN NOT coalesce(new_row, old_row) ? (field ->> 'column');
      name       := field ->> 'identity';
      guard      := field ->> 'guard';
      searchable := coalesce(new_row ? (field ->> 'ref'), false);

      IF jsonb_array_length(new_refs) > jsonb_array_length(news) THEN
        fault := 'has a ref without a value';
      END IF;

      FOR i IN 0 .. jsonb_array_length(news) - 1 LOOP
        value := news ->> i;
        ref   := new_refs ->> i;
        CONTINUE WHEN value = olds ->> i AND ref IS NOT DISTINCT FROM old_refs ->> i;

        -- Also for plaintext: the lock that this leaves makes a job wait for the transaction.
        IF lowest IS NULL THEN
          SELECT last_value INTO lowest FROM bamboo.floor;
        END IF;

        IF NOT bamboo.is_envelope(value) THEN
          IF guard = 'envelope' THEN
            fault := 'takes only ciphertext';
          ELSIF guard = 'decrypt' AND ref = old_refs ->> i AND bamboo.is_envelope(olds ->> i) THEN
            CONTINUE;
          ELSIF guard <> 'none' AND searchable AND (new_refs = '[]' OR new_refs = old_refs) THEN
            fault := 'is being migrated and was written without a new ref';
          ELSIF ref = old_refs ->> i AND value <> olds ->> i AND NOT bamboo.is_envelope(olds ->> i) THEN
            fault := 'was changed and kept the ref of its old value';
          END IF;
        ELSIF searchable AND ref IS DISTINCT FROM split_part(left(value, 80), '.', 5) THEN
          fault := 'has a ref that is not that of its ciphertext';
        ELSIF split_part(left(value, 80), '.', 4)::integer < lowest AND NOT olds ? value THEN
          RAISE 'BAMBOO_WRITE_FENCED: % was encrypted before a rotation, vacuum or reindex began. Repeat the write.',
            name USING ERRCODE = 'BB003';
        END IF;
      END LOOP;

      IF fault IS NOT NULL THEN
        RAISE 'BAMBOO_VALUE_NOT_ENCRYPTED: % %. Write it through the client that $extends(bamboo()) returns.',
          name, fault USING ERRCODE = 'BB004';
      END IF;

      FOR i IN 0 .. jsonb_array_length(old_refs) - 1 LOOP
        ref := old_refs ->> i;
        IF ref IS DISTINCT FROM new_refs ->> i AND NOT new_refs ? ref AND bamboo.is_envelope(olds ->> i) THEN
          INSERT INTO bamboo.queue (identity, ref, envelope) VALUES (name, ref, olds ->> i);
        END IF;
      END LOOP;
    END LOOP;
    RETURN NULL;
  END $_$;

CREATE FUNCTION bamboo.is_envelope(value text) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT coalesce(
      left(value, 80) ~ '^bmb1[.][0-9]+[.][A-Za-z0-9_-]+[.][0-9]+[.][A-Za-z0-9_-]*[.]'
      AND octet_length(split_part(left(value, 80), '.', 2)) <= 9
      AND octet_length(split_part(left(value, 80), '.', 3)) = 8
      AND octet_length(split_part(left(value, 80), '.', 4)) <= 9
      AND octet_length(split_part(left(value, 80), '.', 5)) <= 22,
      false
    )
  $$;

CREATE FUNCTION bamboo.state_write(header bytea, key_epoch integer, ids bytea[], bodies bytea[], stamps bytea[], removed bytea[]) RETURNS void
    LANGUAGE plpgsql
    SET enable_seqscan TO 'off'
    AS $$
  BEGIN
    PERFORM FROM bamboo.state WHERE id = '\x00' AND body = header FOR SHARE;
    IF NOT FOUND THEN
      RAISE 'State has a new header' USING ERRCODE = 'BB001';
    END IF;

    FOR i IN 1 .. cardinality(ids) LOOP
      IF stamps[i] IS NULL THEN
        INSERT INTO bamboo.state VALUES (ids[i], key_epoch, bodies[i]) ON CONFLICT DO NOTHING;
      ELSE
        UPDATE bamboo.state SET body = bodies[i] WHERE id = ids[i] AND substr(body, 1, 13) = stamps[i];
      END IF;
      IF NOT FOUND THEN
        RAISE 'a State record changed since it was read' USING ERRCODE = 'BB001';
      END IF;
    END LOOP;

    IF cardinality(removed) > 0 THEN
      DELETE FROM bamboo.state WHERE id = ANY (removed);
    END IF;
  END $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE bamboo.control (
    single boolean DEFAULT true NOT NULL,
    epoch integer NOT NULL,
    fingerprint text NOT NULL,
    generation integer DEFAULT 1 NOT NULL,
    rotating boolean DEFAULT false NOT NULL,
    progress jsonb,
    CONSTRAINT control_single_check CHECK (single)
);

CREATE TABLE bamboo.edb (
    epoch integer NOT NULL,
    label bytea NOT NULL,
    d bytea NOT NULL,
    c bytea NOT NULL
);

CREATE TABLE bamboo.edb_key (
    single boolean DEFAULT true NOT NULL,
    epoch integer NOT NULL,
    key_check bytea NOT NULL,
    previous_check bytea,
    CONSTRAINT edb_key_single_check CHECK (single)
);

CREATE TABLE bamboo.fields (
    identity text NOT NULL,
    relation text NOT NULL,
    column_name text NOT NULL,
    ref_column text,
    stage text NOT NULL,
    guard text NOT NULL,
    legacy boolean NOT NULL,
    rebuilding integer,
    CONSTRAINT fields_guard_check CHECK ((guard = ANY (ARRAY['none'::text, 'ref'::text, 'decrypt'::text, 'envelope'::text]))),
    CONSTRAINT fields_stage_check CHECK ((stage = ANY (ARRAY['plain'::text, 'indexing'::text, 'indexed'::text, 'sealed'::text])))
);

CREATE SEQUENCE bamboo.floor
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

CREATE TABLE bamboo.migrations (
    component text NOT NULL,
    version integer NOT NULL
);

CREATE TABLE bamboo.queue (
    id bigint NOT NULL,
    identity text NOT NULL,
    ref text NOT NULL,
    envelope text NOT NULL,
    xid xid8 DEFAULT pg_current_xact_id() NOT NULL
);

ALTER TABLE bamboo.queue ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME bamboo.queue_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE TABLE bamboo.state (
    id bytea NOT NULL,
    epoch integer NOT NULL,
    body bytea NOT NULL
)
WITH (fillfactor='85');

CREATE TABLE public."Record" (
    id integer NOT NULL,
    email text NOT NULL,
    "emailRef" text,
    notes text,
    "notesRef" text,
    tags text[],
    "tagsRef" text[],
    secret text
);

CREATE SEQUENCE public."Record_id_seq"
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public."Record_id_seq" OWNED BY public."Record".id;

ALTER TABLE ONLY public."Record" ALTER COLUMN id SET DEFAULT nextval('public."Record_id_seq"'::regclass);

INSERT INTO bamboo.control VALUES
	(true, 2, 'Z5C6_BpH', 2, false, NULL);

INSERT INTO bamboo.edb VALUES
	(2, '\x0a601cde884e998752c2f76a53902174a9f970a76c475698ba7cafade8eccd47', '\x3650b3069d678db95b17a8b2d4d4e505c7efb25d66282da86b3eb68158272106', '\x3e45fdc3b24b494553f9254cc1dcefbfb59f2f00924b32e1263cee859a268047'),
	(2, '\x0a9da4a9dba280a7acbd85bd5476e29e6baecebca8ffb6cef327ba17c5139676', '\xd820ac45fdbd9ce1630db1f1d6401386c36ba37003e8734d64af4ba7d1571e53', '\xbe0b5606b1d491a9d9e7d6f4af61098474651f8dc210f7a9108bdd1c02f51b17'),
	(2, '\x0afeb0a44e0b927dd3e976c5028cd021ab2818b08faab748b9cacae8bc7e1c42', '\x08d85501746cfcd7a61e216e15bca9ba583254f19a920a5f8787ba6ee73b7f33', '\xd427aaa2d5644d84a0bb0f4c976dc4361c8dc5b0fede76f87eda5cf5dd2e7f71'),
	(2, '\x0c97d74cc12f57749e9e255b0c407ddece53d135572fa9d5dfd06c035bb08805', '\xe0da0ee4c36f13d233618c93a4d7873be52a6ed09d6c55be56e93c34d89b266b', '\xe4e7dbfb15236781ebef0d5d8e6aa965e9c21985c053551ecf481c6ca8d48514'),
	(2, '\x161b788c50038d8926f0197352f0af942efa78680a4c5330a2b2c918abb03009', '\x08b62fad549d21170770aff2b54261c6452d281394022cbdbd0bc678f9d45a10', '\x4098e142c5699434dd7a33d742e08ae22057e5c7cce9b47f0dd24b42f147f358'),
	(2, '\x1a2585d2acb0b90d18dc42392abdcfdb2018243c55010f873aed3c6c8c5dd062', '\x56c01ea97b559521ab7f96390aca31dafbcbe5f5ac31ebeae63a96aa705c2932', '\x7e3c0872c7a3ebb068e5cf872ec10e0a5b1cb1c9c29373c79f964e7e68550c6e'),
	(2, '\x1a36b6a6725fd0b8ff8d02b029ab2e3838d6208b993632939dad2985a0b1ab4e', '\x6e9c4ba6778b7a117d41df25d96224a2ab887270540f9836524ab519d187591e', '\xcc6dfb5d0540e5baa06e98fb2b62d9bc9814c8a43d7b20a143821d266a3b3f0d'),
	(2, '\x1ca75cf46cdfc5c2fdfa652be7a6f0760d03db620c37e2899dcadc61c9cab61b', '\xba5b368829832b3ae83e0e9c0323eaebe8199fa7f72f1a611262f178bd6bc83d', '\xd660fabf73af4057328d78be101c6913688d581834c1e3c7ec14474b433a5b73'),
	(2, '\x1e6b3025a0ce827a330ccf197ea1d33ae863949395ef155b33fdafd2d9129a14', '\x503a58097787ce6f1f17ca29490b47821243507639c42a38c635cab9e051b101', '\xaaf9110aaf90b41e556639746a807ba0ce5492c65b866a4b9711b250b0a6fb1f'),
	(2, '\x1e7f73251318c8404e6a6c9f5a3e6b5cc0575e9f22a581c103d918f87ea9e518', '\x9a41d90777f1c930872e1f709becebb6beeacc426d5960d1be0a4734f017163a', '\xbad86dcf0e678e13c8eff0cf259b024782828fd579b0c684af365fe74c6fc62e'),
	(2, '\x1e9c4692c7765ccdc635a5d2f80195fad9e574e67fc09ca0e9bac32f7834ee03', '\xfc16015d92f705d49c69fa75432698e2d14caf66b197e155e26363d7b70a2929', '\x9c6b4090d5a73f2470edd87bbff002614034698f6f871618f0c2934dab2a3432'),
	(2, '\x200be48de00b4a58059ae9f2e5647bb8e7f98121f3b432058f8804ef5301b054', '\xb8fbc1c9b3e0b189c4e42e5e0b623eafda60a9b03570d42f203b815bff61c01e', '\x9a326e8bbab029e46524534cc020bf05769866dfc784c88bbf3722f13003b51c'),
	(2, '\x223d45622065b8f4b961b66532ac4bbac8a5977ccac0b3452676cf1c9387222d', '\xfa2bba2eeee13e023b29dd180df057850bbd9656af83183e2ed6fc778ec47723', '\x1275a5e44341eff99384759c84416369c1e1852bd84daba700b8f3d8b3110e18'),
	(2, '\x2439fc3c5e60cd2384c8f69a5cfc5c3191533a707e94efb6c7e86edfeeaabc2e', '\xb67dc9767cd6e29783363d09d1a73b680d38df2b38a94b5e68b6fe74e3395753', '\x8261836dafb4b188b6a5289620f9525729325177de4bd7482c16d383105e4b79'),
	(2, '\x26bc101706ec6d90bfb8fa72e12b3eeede6d5af1f5383d53aa44661cbc7dcc68', '\x782fc462202bec3eac3188e34fbe4f759d6b51e294086e87da8d7362896cca4c', '\xf4dab123411a0bbbc577919efc031e73b1e33666f47ccc2388ab7c315e0bc175'),
	(2, '\x2af571c753d11d261ae06c5ffa9302de38b0cd2c6facb042d60fd366875a552a', '\x622d369c4fabb06c964e55bc18e719e151f4ec10f5d7632beba32b4c0a1ebc61', '\x906bc311873ffb859856739767fbfe4c20e4697ae425d4eb82a7b6918258fe6c'),
	(2, '\x2c242819d3402b7cde55a23fc64722d883d003409974610d32f8a0d13cbd2e21', '\xfae7586e504296c68f8ccbaea296a45c097bd0675933a7d9867d64a06dcb2821', '\x145fe3bdee02044d3abf4e83a570e06e6be9e87f5e39162a1a895c473a91672e'),
	(2, '\x2c5f6ac56e218e3e18eef0d8bda1743fe1e5ea17e889005096323a3ac96e386f', '\x36f49acb12743cb248cf08c7e0fcee93efc5cb022b0a297f783a62f2ca732a09', '\xf05f7ca27166190bb4fe69b0860f8373256903d70a0215d6d2296867c336a757'),
	(2, '\x2ee98e8b92b761c98388731a4a4eb35407f69ccf5cf58d35fa2d5f69caa68a17', '\x561da280daab422249857b9e6c2f2b56b664945c2c5dad8f917f41a276ace926', '\x0c2d821b19a0a9ca01600357188990ad96a859c652e162626f40e20c27790b1c'),
	(2, '\x303c1a8c4bf4d28da129cdf03bf3b45094f352fbd5cbde7945e5257c9b0eca2a', '\x3ce79f3791868aa46621fc341befcf33c0c641ad12a30156cfaa66031d656275', '\x18d4d0781b9ed40cb6bf806a73c8bf08eb2096ce7a2e0a0ad41153fd3ea1674a'),
	(2, '\x321d51b519a3122049a1e8578f20b3712752b6d129480e6ed5ae61c209593350', '\xa2984d2a6975610ef69d24053056305f16bd7d40387a9ec501e19733d37a781c', '\xe2d386a9130d4c5871e6613297e737a7d8bae5ecbaf036268a84869d3d74cd6d'),
	(2, '\x325bc6d0b726b74af4507107e93f2ee5a8f11de9a9d58bcfcfd1dcbce83b621c', '\x3a12bfc274e0ce3e3589526c0339a567630fcfbf6df2bd95685c517d77670614', '\xccd3d8024c257b2e70996d6c519611814eb14745394c19f53f6cfc07f532620a'),
	(2, '\x3691236cb51115b1d5e38ce2677e932cee7668d6fe494276f1d5716ca6437611', '\x3860ffa3d4696a9e96130b31447f4c3eed5f56d94fe3b71607dc15b2e2340f3e', '\x50093f005a5a2b58e40040a0ead642734ebb5e2ad51ac119c25f910aee2ae466'),
	(2, '\x36f91907f9c303b6dc83a548b3f134bce7039ceb3ab12c46aabed3f74acbc504', '\xacf37e06c82d1fcc9cd0a22420d2dde72a96de7e034b67b0f4d003ad2ef65a21', '\x066e6a2694f11daea553419b4a44ceac8c14479a93c1d343b722907fe1c3933e'),
	(2, '\x38bfcfc70b4412057bbbd40175b17b63f79ef869b5471103f3d63cd9178f003f', '\x9aa23386ad090f1bc3811346051259aaeccb9c13e2b8d2d4c04d4266e2b53308', '\x18f45995924531c797df7a311f0bfbe8a048d8cf4690f057c3c583c4356ae503'),
	(2, '\x38f4b369169ec92f5ff7a48d24a22435c8d3acd5149ec7b67287ab10b7b9d263', '\x8c09ecde4e89a8048b3dbfb44dbf2aa789570492b28ae5e15ac72363bdccee0e', '\x78c0a32abd652ab4021c4ad61baf20bf1554c1c2d73ba19e0d112fbbe197fe35'),
	(2, '\x3e458a37424034b36b94e17318b5a35b7a84e3c77a132eda07f320dfaca41b13', '\x60618b56e9eff59ee877e30bbd44a88b860950a741ee3f7d03b7ab3ccc032166', '\xf8e1e72be077da75fcae76dd11b8475f8c356fbe2703900ceed19fc4f3011240'),
	(2, '\x409ab82cece38591ef618b6638735b4e768f4468fae460d31be6b89de2f7286f', '\x40b1a56cf80d88e8db49a4ac8bb8a7cc5c3667b3ea3e7beb1015f8b964b56922', '\xa27cf8f331dfd7511e20dc7ddc7c971960ac82be1f70f04e700d4d379a984e34'),
	(2, '\x420c567665562615b867d373d5b497ebabf99f61d3491dc550cf879ef644cd75', '\x328e1af63e234b08a07e2ed1813b10593d2b8d6aeb8a90c65a9ef759107b6813', '\xa0783bba40136944592b9a3821da58c633a85a5ccd8dfd052d6827f2f763aa74'),
	(2, '\x44040fcbf16d495c448d0a6ede8d12a1eb9871fdc39772f74831c333cbfae75d', '\xcae49a700a01db3031af85885f8ac486123e4326d9317aa218cdbd782f68fa4b', '\x94dffede8e6c5c48716bb2003ba4f4fcbd69b469ae10fe09d87aa0f7fb8c145e'),
	(2, '\x4680816245646fbd7e914a2a35da1f7153c3d1c21de9a50d78d8665a279d2e6e', '\x503b295edb32453338e744e5ec43be24874cecca3e284d1be31b5855fcc50e09', '\x368e7361cbd8dd9c20cbe4ebbdb4694da6cdba385f831c61bc7db0b25474ea1b'),
	(2, '\x46dd7c7264528b5e87cd9de6f854d0ae6d90d0cb8e131a676d3351455474594d', '\x54de8b682510779d1340c1ca3cd13c65ea33620c7f089ae43aea27a8740b4f30', '\xe2aa9cf93b22c4a83d583032567c5f41e638a2f533840a647386ec7effb69631'),
	(2, '\x48b9f7b7d5ac66b2765f307e3f6d05049d72a88f5344570927c984658badc124', '\x3ca9d96317b58b53a76681937e42bff1f3e8bcf94fa6211dcb836ea5568aa059', '\x6cb9a31d7723189b92da74c1d5e1be47f52a96029a311642c17418814ee4ca1b'),
	(2, '\x4a3c5e0f09479c4e5fad38aa72a63fcfddd978fd0d617c104eb02155e9705b32', '\x7e185469e7f4cef05679f7a0a6d5d36bef4fd388b9c2f1a3c6553469829aa30f', '\x5c7712326b044d84c76157fdef97f1f1671db8f184e7156a038b821de8e57d44'),
	(2, '\x4af8c03145bf9c91a32d561e87ca13d3cf374ec34c1e1ba82df3a852d4cfb11d', '\x026ce3038f8e4d381db939637afae127fcc5398d6a2e91604f883d8966943e7d', '\x40edfade3416b96b5ddd79c76fa33c583e3ecbe4d6ce4c31eb997ef6171e1861'),
	(2, '\x5097fc04e167102e3f1509f3ad0818a5d6a29a02dbc5c32e65c5bb1ebb207417', '\x4cbb6f95df2a4f17990e1a45454f16e3587c9c995695c52d883c62d32be4427f', '\xa2d95643d05d959312ca165f2dbe545a900f95a13a084244e2bee53eeac0b03e'),
	(2, '\x526ac07ebd56ebd8a2f0fd19200d5fda20f5657c380648f5545f0accaf87694f', '\x56e3b1b14e3ec38727430d77fe9b302bb01db5e09f21a9628cd2263e5d74da04', '\x9ecbeb7cb58531b3f4fc979bd6ec29072de173053c64d2212f9ac6fa58fe2d33'),
	(2, '\x52705912301c64844ccd448425a9b3fd42d712364ef15638523c439d4d114b79', '\x283ffd71e82f10ca46c31bc78ea6dda7804b91c92499980d42cb67a02cb6412f', '\x1870ae5eb3584f4808106d9409c395755627feb8b1a78fd1652f39dc8afba367'),
	(2, '\x54e606be7bce920204d46aea87b0440af341b617f8b1411046ee6856a5f2463a', '\x5a8f636ab32765f5b246f3ea033c2885ae11584a02949443320e10bbff167d71', '\xc8818170969b7cd338155457ae60717e97dee503bd9084033ca83d7a1bedbc77'),
	(2, '\x56ac37638e78109235c86fcfb5588d04bfc3360afcbe56c2226005a2cc6d8e0b', '\x0a369611747475ceb47fa6d49e51c8399bbeba19fc5cbc6d415355f8bb8ff632', '\x8e249ee2822f952bc6871c71229abf815d15417d71fac32844e0daeb44f0d10d'),
	(2, '\x602d217f5c51ffc7e0daf00fb6740efcdcfb88b496592d3de4bb6c7fe3b6ff34', '\xdc84312d12323e242340ef1c7946742fcb505cd9a72c80b7597dfde6b6383336', '\x02447839aa4b84563b3bb333b64b646e63aa92af90f1a6ea2c08f2df78356a66'),
	(2, '\x60f1332c62ae703d8263d181e85cacc0b164a94d0daaf3c55287302abfeab757', '\xfa4fda730c314c197c07622213c023c7359c80aeb1d0d836871802e585055878', '\x520af2deced1cc15b02154d43233c02b73e9aae23b9225542e241a4705d6bc71'),
	(2, '\x62638f51ad066079cc68823bd25127572689c48b393d9c706141c6d88fcf6644', '\x30d8945faaeb867607a67c77215d5d1eeba42b970aed56c6fa1ba7da4b1c2622', '\x36eae87a37e6289ea543edaaed8c85fe5765a085b48ae332b82eb04dab4cb562'),
	(2, '\x62732489be7b3c7306f103fd08e7132b6e49bab339f73972b3670547c9cceb4b', '\x786c4866eaa3082fc8fc90587a0f5c993dec60866af5c14bcd9ccea3a6f40859', '\xda3706107b808b8fbd27592804e1cb11d61ec2f8714a3bed288ff5c7d3d40161'),
	(2, '\x66d3e2150a69849b1eeb1d1535511561b58c7ccde15e02d334aab4a58cfac736', '\x9090233e4fb1a566b57c902d3ae074520a5ca3dde35fdeaba76e756001c32914', '\x723d583d6cc55d253abfcbce4197aebcdf5b305a8f7bacd18995a617387cda5c'),
	(2, '\x686bc9dcc08e3d2c1d51fc666343881a6b8de975816a542174a947e41d34da61', '\x0cbf9ae583a2d3f4ade23e9fa9489824856f822d4df5f02e94ea927883336542', '\x564d82cc400b0aaf9d725a719a189faf1cd3714b89752fd283377eb481e81a4c'),
	(2, '\x745a605f110ccee863143df6ab5103fd5cb5d76df0dd73e01c324b1f996d664d', '\x8acc5f58b69d759f68b8cab60a82d4f36f1b559d53681d9d731645c635c63308', '\x3ceac156dc6ad5400249c9aeb0b624199c50c2453a491296ab9015a71667f616'),
	(2, '\x7482ad0748b9f99e0d7b36c5aeab94d83a6462d224806d2db56a1992c8fc8a5c', '\xcefe1fcbaed11c3f58e2e243b67f403834fef0bca374ad82106cf679b28dbf36', '\xca2a3e346e8eaa2df965cbebd8e44ab49d503f285b7c676945936fe40ce8322e'),
	(2, '\x76449df81d908a78c560eb9dfee70e5c498e5966ab84910100be360782c9373f', '\xda504d803e48d985cb1938a0100af49af04da2917dd40d864d4bd7e121841779', '\x608e8605b283b5db625495f542a78a9ab9dcf046dc7ebe10cfbbe3823f400119'),
	(2, '\x7ce55c0abe7fca6b0bbd2d80e3f01c3cf7f7338da3b10bedbb8b5ca1785c920a', '\xce7ffa5dd945e53a565f16f3765df9d3788702a37bf15685fea9e546eb1af321', '\x4aac0abfd4b6898e0d4bd12844394224e1d21830ec4157547421d7d932a23d4b'),
	(2, '\x7e0a761f30c37e6df51dd5c570c8cb3f9d6899767735e23f011c7a2a199f8f1e', '\xbca512ebb417ef926a4c5529ea577c133447c52b9a4bf34824dbcc93dbefc10f', '\xca308b94999e3af88b2875d150b6145d7ae7d0bda1e993808a021d7e729e4768'),
	(2, '\x7e4092952932c2242940c8c79a9136fffc39bcd31d4eb190db2e7a5dc2502965', '\xfede9f709371a890bed9051b0006b430b226fe8fd75edb9a82809de91340147d', '\xaa4637ecbc1ede5a50d0cef032b776b2c0d9226e4f6e4701c49247ad6342153f'),
	(2, '\x7e4fa7e0ebef2f71a0cb9f51196376d218c131d4c4263e0262840c56748da10b', '\xb42f269541197d1b122a729d2be23b4ca09ed1406229a83c02f4fd10bebca050', '\xd2dbff0c1a67c721aa5621296cfcee4185610515c666f9d2d5ebba92f50aeb31'),
	(2, '\x82f4a59a59e77b4371c659c8d760e448234aeed64a60c0a63b98444ed4910f34', '\xeac961c11a11234df0a831151a1431a3df1e47f568aeed841d29e8efbc2ec42a', '\x6ec1389737d0912729c6f7064c960367a2382c1e19927487d8ec0edb6227e74a'),
	(2, '\x8c0ffa7e1f53f140701d2b38dddbf44ee5f617ddbda71b2e33c205ecf0822952', '\xd4a1532024c9555935c1988bbe227cb1adcc6e041c512ce91da5b585ab7c595a', '\x18ca19fb0c209c1f1ecb4ba899acdd6e2ace3a155faa30210b9b426b9c25c136'),
	(2, '\x904ca4caf10cbf29f1d54b8f630cbfb03cb156deb3aa27d29779c319b508d02d', '\xdca2d55cfb65d7cfcfdf4382f00ec78361f91be6b408ac6dccc9a08e7c636f02', '\x5cbad775afd642414ed36fffd171e2eb4e92fba301473b8ef7e925aa30dc354d'),
	(2, '\x94d060c7f28a7f8149635c1cc6d9ac1221a0680316cb93be768abf6ffda33e09', '\x0a28e1b5177e18f09b10ebf5e81bab94f6d6e44b77b07c4b08475cedbdf87414', '\x9240e7539efdae75ad69d1464905a444fa22060511867acca82ed95a65695474'),
	(2, '\x9ccc56c33844b60e468cda2e3b23363f6417cf72b342f4b8476c282964a96278', '\x7a2be2c1b258f4bc31b984d700e7a216a3c353b00ad63fa04d61f7b4fad10006', '\xc01928e6b443deffe7340e9d780043d2313b854fe8ff56e09672da46fed8930c'),
	(2, '\xaeb20cf0b3a311be2680ec09d9c5dcd0230a94109f819785418809f995ea856c', '\xc69b5662f7f6d08d621db17712cf2fe4f1a393056426118d15bc53bfa8395f2c', '\x304f2c975fb06fade1b85eb1b43492f2b1b4fc722a8a428ef7fc1b62a382c24e'),
	(2, '\xaebfca4ae6618491a7595862a89ee62dfd559f445cc484a78f0b62cfae343e60', '\x5862abbed2913259b36361aa1166337bddefb20f99e4e99e30d5b3fc4e00cc18', '\xc8fe3416a8e415cabb09b7351dc4fee21728ab572eed7fb8e46410e5baae8728'),
	(2, '\xb25510f59519593394c848af56f6a6c75b2476a74e20dd1445ec6677b1417229', '\x1a28c3b87c1029905ce25e9b7f842b42a917d42c6e00cb832a436d9cf9c4ca44', '\x6ad408f66e751a6d495f93b3a66bd758d0ea1d5f0573daf1d9509e24b642a00a'),
	(2, '\xb2a37821a4a77bc498e24463425fb78c0cb06dfbb177966ff4b5260d06e9a97e', '\x3a15e10208b08fefff1254a89d70895f24953ec55f18ddf083321755a3490213', '\x90c78127d4809cb42ac6ad73aba9ea82dfbb0b69c12ad64f7df9b56f81cbe03b'),
	(2, '\xb43621f1bc0f9f964a59ae45f58b9bd1fc4d9ce020a089d1ef2450c5e5ee867a', '\xbce9d0462e14a54bde8b79734409bd0a94443125155969006deae7a1e85ae200', '\x54530d406190b75f5c0f73a3cfd346f3d6178867938ae1da6f96d5d31a210678'),
	(2, '\xba9b191c74361e3423215d6f84d60f7fa6af6c4374d605a6ac1a1b207cc37436', '\x74c745ad11c86b9b73e9ad2fab4043a054cbded3d684b440a5e703bf57cd2559', '\xe00325d74b265ad9b76493caea04c43428d8ab07735d91b693c9a7fc28c38540'),
	(2, '\xc05860c0bcf83b7970395905e6f0ed673c6a36d7bd4d21d9bafac6f18d95f81e', '\xec90c5051fba7fb618ffaec43a2e195d7f9aec72355daab9d887a344852b8c56', '\x1c66f13bbd6463a8052900f92ba9a4baf9acb7dbfd9283c07a42d32705dfa329'),
	(2, '\xc07f4dd083cbde7355ed0e161b3972d07cd98540c0a1de19a5b381ce9ff7a52f', '\x14f631e9b04c649b8d6b3180acff91422eed77f4b9a76864a90e9654a1607e4b', '\x2c4980358af2b70ccde943ca839fb1c510f7174b52082763340d8e14fdc74937'),
	(2, '\xc26864f135c58294dedb4141ae7ed39869d7d5b572a8ed289becd4391d7c3f7e', '\x74cd31165db3ab566f2fa965d794ca95d7cec907b7fb7d74718a058ffffcaf7d', '\x7a913811405c04d8060d55ee36040a5e057d3067665a3cc8a057caf1989b6047'),
	(2, '\xc6d0d84c7bf474996ac691b42be079e340e79d33df063594da19f21c15b8f84c', '\xc2b8a4fbe80c0b9a0234ed2bc0c436644b3c7d47cf9adcdc4c025ef2f252fe0f', '\xdc4f435d8b145d25e8323a5467ed15e2a12ac077de867b08fa8b933391af8c38'),
	(2, '\xca2e527f27fcc65554105c2447a0953daa78197a18387057b5e4108cbdfcca12', '\x7a678d5de3da41a04b5a399a2ddea3e84db9842011f0c5ff7984c8f52b1e4f4c', '\x304cfdf9bb6e5fd2b57a9a7f52250f8d61db41b1a007c27ecfaaa4e71f410c45'),
	(2, '\xcc2a12d1989e695f4ac85613e8c5edb4e3deb5bd6009da7eed404b1fca4e276a', '\xd21581237a384b70c69f64f5c376aa439021599177fd5062fe5741db7531e710', '\x705ab5c0ff9f393c769e6ea4f06c38bd388640878ed3089dc8876102c49b4f18'),
	(2, '\xcc9baf35274982ad143908f3f2246dbd6cf2bff0ffb98c473197af6218058078', '\x7873b321a7fb250806b5d79ee7664a0b799b0c1910becf8d96fbb7c0aa20ba47', '\x6a43e9dbc08cf29eb4d82858643dd019942ee484252cb2d2ba12ed1863b0a228'),
	(2, '\xd0c9baa493823edf611e9b8913abc0e0b4991a2ce67b0feb1a8715645a74156b', '\xecb77e4c59dacab01812e8e031aa436be1e08eda1d02ce0660416f43f4179728', '\xaea12b881f4754d85ea2bf349aecacfcd0bd8f37b6b03dbdacc1f460af72de66'),
	(2, '\xd0d59e1bf35a878b631feb149f3a8ea66f347ebf11a92de593882bdfc9cdb874', '\x464579586a4d5d638c8cb6cc8a38661c0b041350235f90a96b2807f909084a68', '\xfc933d61f58eda0b9763020b6a8fc22ab6858c3c2ea85e736aad61aa533c8372'),
	(2, '\xd2e06fc44e58586eb653153432c79f78dcfd40da70258877bc7d5dc5cc263412', '\x420fdecc3be693668c01ffafd18f037bf512b2b2953816d229ebf704d4b2bb58', '\x563d5b25ce23ff2ffa150319146c927dded9e128322edddcb155a26f02d1de0f'),
	(2, '\xd6874ecba7db1233c513107fdd107610f29ea478a562bfdb098bd5ca3661b328', '\xd4424a68d1515ae68cdec4ea7e85b01a62221ce4d1a42fb60ebcba91b7b44076', '\x28fc34676c2fc26c5f16c8c6632acc39f6e9f8924e42580d42dfed9c4218f809'),
	(2, '\xd848e65d4331dc89551bd73db0f956fa56d2b25f44819eb102c40f2bc7742b3d', '\xac63a4f2708d673ec061027e27f49c844f26edcb11843875d8bff324c266154c', '\x8aed22ed2020637ed2b4c74268f2b6897eb4fa2f81bf207d16e6153956a1533d'),
	(2, '\xda8efd846c46a6b41e14a5617f11759a4a2ef90a9d5134c70b43582ffb13720a', '\xacc168fa8e7aaf7f60ef9194ed216b2f7f71e8cb96a73fd318f01b988382d842', '\x227574d26d73513f0a4b3dab7b532ee4b517b7c7bd26ebf08422808fa802ea57'),
	(2, '\xe0a30b6727077c9d68853ad053e0ce73a29c801b87b20bada9e82e27a83c345d', '\x6c0e45a35c6987eba2895ba03a90dfd4edb3847c4db04edab0c69f98bfd75845', '\x964d84c0371d1a9469b9e9eef56a03d8b49904ce15a1e41c5ac2aaedd8683927'),
	(2, '\xea5521c9e75b9be1036a38099079a1bee959aff78c85446199542f61bedcdf48', '\x64b769439c5d17c899c552461eb67d6760486779fdc4bdaee36f95775ffc3e24', '\x9056de9905195b71868c8480b8045da2a310c5471fca04751ca50ba49c08752f'),
	(2, '\xeae519e5df81bdda76dda26d491aeaaae64c16bd8ba09993d2b1db582b5fe942', '\x4253d48e4b41549ba4d3392b2f0d9306ec3d38bc20e8eee53583f4f4f9fe017b', '\x827febf5f427de3315a1a3fcf0b8a91175cc04e3d91ee24b258f65e1edf56d26'),
	(2, '\xec250e89f1fc3cf2aa920ef02c332d49809105f850b911b9f8413027c4213f06', '\x3c5f68e55529b5043d5cdf580421f50bc88eaf01d0ee609ffb2f1d71b35c8c13', '\x2c715970ed4fd5d7fb1204540803f2d2510ac26460f2cce8ef08908851bada68'),
	(2, '\xec4007c9803a01c8625bd2d50892b53ed68903f8d0415b20d420ea739eb3f26f', '\xa4cbaac66915d929059573772d772dda2eeb74abee7901ad050eaaf888bd4a15', '\x18715f3f09ae66a6b12e5a4973cc4857f4b347ae73e297b451caaa0248321724'),
	(2, '\xf055c4a16e160a1e8a0523ea306062b2009920627ee2a6b09e73f743221e465c', '\x8ca3e5872d7ebe3c6b704d3b8ba7cda4b4f6d793bd677afa91094ddb7c85ce58', '\x76d8110d266d6a68a52947e74a2adb5297197864977e76c8cf619f269f970019'),
	(2, '\xf2258ca1252ce11cf964b4cefadf37c2f87426ae443fc2a7d8997e7a27e11729', '\xa2d7a29f72b84c389668e80d377eef47b8577e0ab39f97b751064536a0465a54', '\x22067b02cd20a1cf55338cc37fb468b0fa9cf2217890d55561f3c4f9b901a920'),
	(2, '\xf25e43373ee7c5cef66bbc9802202a838c3073e10a76484c7f14caa0ada6f94d', '\x560f50d46844282de8f4acbe431031a886b7d2a813ed53a94b31911cb35bb26e', '\x7898b86684587cbd8168e11f8c3d0360f1527ad2bdf7663d0854be8578b2761c'),
	(2, '\xf468fb97e57c40b8ac3afa3567878341b761ac852569802a7f5d7a3d70f3066b', '\xdc576fcaa3788eb073b090fc12fce93b7b29dd2e80d9852cd75c42ab59132033', '\x46a9ad77e2d6f476ea3439ec43115358a6d4ad90ba3efe65bfe23a5afef50474'),
	(2, '\xf67876c7bde0fee22ca2bf84c407d79e2387f2db7c08d4e681864d17f4ab2c68', '\x26831d237b92b0e62b23807935d8fc64692d8d3ecf5a6dff3df8930700b9bb0b', '\x588e67b405186d522524b3d3a472f1c9638d4e92a43439ce7818cfd197aa3c4d'),
	(2, '\xfaa6fe337c507578b388996cd3b0f12c80b3a483be57425da879d7241c740f69', '\x5648a5983dc8ec23f3931490f46bdd79449ad591759a21bd396928a612348c1f', '\x08308d0899a4dc92313e2146c026a650b32b91b7cdfa11fa64c0f7c54c06e870'),
	(2, '\xfe0c372df10912895e7bca5e478f4a4275c65cc1cb77634fcdc8d9981097ea36', '\x2015e6701d3773da6e294f9f2adefe5a07d2d416bb5584ca569d9e0f89cb3a20', '\x4c7ae9508125620dddd512df9e56617672a70b23735d63b72a02a582f2310269'),
	(2, '\xfe0fffe16964b91caf48f60e43a97dfb25ba1d5363d8a68999bb0c92aa64a764', '\x8449cb4c18dd0ad0d5604a266983244c96c78998a0a9ee92faf8b49f39ea8b77', '\xf6de8b6c1cdec25d999e6f5492c10c7aff3edeaf113c866851d524aa6ef1f113');

INSERT INTO bamboo.edb_key VALUES
	(true, 2, '\x5698a38859a9622e288697eeef0902fc48173bfe74758f5d18bfe5c77ebb7d40', NULL);

INSERT INTO bamboo.fields VALUES
	('Record.email', '"public"."Record"', 'email', 'emailRef', 'sealed', 'envelope', false, NULL),
	('Patient.notes', '"public"."Record"', 'notes', 'notesRef', 'sealed', 'envelope', false, NULL),
	('Record.tags', '"public"."Record"', 'tags', 'tagsRef', 'sealed', 'envelope', false, NULL),
	('Record.secret', '"public"."Record"', 'secret', NULL, 'sealed', 'envelope', false, NULL);

INSERT INTO bamboo.migrations VALUES
	('state', 1),
	('edb', 1),
	('app', 1);

INSERT INTO bamboo.queue OVERRIDING SYSTEM VALUE VALUES
	(4, 'Patient.notes', 'RT9PqjV0NB8CU0uxeNatLQ', 'bmb1.2.Z5C6_BpH.2.RT9PqjV0NB8CU0uxeNatLQ.JeSE9ao88frRvikfWDVy4PaHLLscDSMpJvoQP8M2f8SmJQ9uu5K9Gz9ZblX_kDPnwx6HfkePjt9PbX3O', '788'),
	(5, 'Record.email', 'sv2crvDjkolaVpmlSTmblw', 'bmb1.2.Z5C6_BpH.2.sv2crvDjkolaVpmlSTmblw.pRtgv38niaO9fASD3EOEcRxoia1c8ml3BiqcjyrKT7Sbrd4_E2TqbKTF_W4R-7p15FlDWCcX3nGpl0G9', '788'),
	(6, 'Record.tags', 'uxqKcUEa1Epl20nYpqm7eg', 'bmb1.2.Z5C6_BpH.2.uxqKcUEa1Epl20nYpqm7eg.uCc_YEsBfiV3JyyEPA7jTHFuVtQjP8pqjYRtlb8yrSVOFcGdOWLW05BBqhCl7xoi4t1m_9_JSVAD6D-7', '788');

INSERT INTO bamboo.state VALUES
	('\x70f68c94213ce3000ca2aa6d84f8ac4f9cb6d4d1d2816db0ad89be3caa661405', 2, '\x018f68d62efb00cc5449e7518ad2c50550000639e207864ff268c446f88aaf0df1f09f34c20ffe2a5cd26a3cc0570292e880707c1ecf37f2cd7bbcbfb2ab3525de74cdec35f6905b6cfb54e2547989f3b2190ae57ba3743a3e5fbc5e03370648d156c875d8a4301c17211c4bb049c4f0081ee3e2acf88c699136754545'),
	('\x00', 2, '\x7b2276657273696f6e223a312c226b6579223a7b2265706f6368223a322c2266696e6765727072696e74223a225a3543365f427048227d2c2270726576696f7573223a6e756c6c2c226669656c6473223a7b225265636f72642e656d61696c223a7b2272756c65223a22696e73656e7369746976652f312b756e69717565222c22636f6d706c657465223a747275657d2c2250617469656e742e6e6f746573223a7b2272756c65223a22776f7264732f31222c22636f6d706c657465223a747275657d2c225265636f72642e74616773223a7b2272756c65223a2265786163742f31222c22636f6d706c657465223a747275657d7d7d'),
	('\x70f68c94213ce3000e86c176c624bdf75915a2d97ca1d80e3334b6259fed6136', 2, '\x01341b093bb0fd3ac83548393cb3f7ce57eadc9c86d51ba64d7512b65b64697c8440b62437006774bac52eeb29c262d74a28a8c2cf08fb9834938d12acd2fa97f0614a29a382da306767b8cdf7b3ff92dfbc5a38f735a15ac01092d6e636d4082067a75cb1be3252ef02e64a8fa6c8b2a1aebe5bfb2479eca99b2870c9'),
	('\x70f68c94213ce30011cd063761aa710094830be1f1e0617e882957b93dfeede7', 2, '\x014dc20d4cc952418d5cf732a8a5b3928f207de54c69b75237f09864fcfac5b7e0520f730db7b16cb4b628a3bcf71ee32a593ac8caa6a2b10af076e9c9ec7d56b60bbf6223fbeda7cd9ad658763129047781951b19f6089de702ceddae7d52504a069126b9053832e69c6e063f80409daef90b224031a227d6c0d4c245'),
	('\x70f68c94213ce3002cef3a26a8a5d055207a91b45859d4964fc4b32473addae9', 2, '\x01b5bebb2bd21e9f9b014328ac8cecdbeacf0c2684f3b96ca40a8fa74e2b0f1cebde18e4e9d45403bf396ef172d738379d168781fdfebf95b6cd29e020310ed4a5b96dde4e16d984cfef70f7c8d4b3c621301930a0a98dda85301f7590a4bdc859a1c398d22da1a354a2e5b4cbcf5418a2d6a1062e7464a4940f3c060f'),
	('\x70f68c94213ce3002fa49ccb6f89e0ec87c1d8cf55293be1e540fb5ce1725361', 2, '\x0190a7cffed9f25264f6366f6879cc30f69ffdd30d7e77f0b3e2b215e64ec248dea817cc1223f612e4e5f43f7358691856a42e0b6b7526d794a7f6c1346a90439d9604066e36e6cb2d0d7c7a5628c3f28a92ab864a7971517f631d92ba3e223c99e0c6cdbcf7828928b217b7e1b4f02ed978b42112749d6e0f2fa8c820'),
	('\x70f68c94213ce30030671b237874b0ad8cd3fce6b0ece9fee6da7987ba511c9e', 2, '\x01854180c7d403e0b99de614e6df72be522e67a2653ecbd516fa2ab9da91ed456325f845bc6b8a4712e24f8d0cf290a1dfd563979f8a2a2ca777a51231ef2faf7386bdd7ec2c8c10f660c26a1f3c2e447abbcf8915d6880d6ae3cbed4400f94fa8e7f76c1bd5bb85324f853d44ad45f75fecd74c6f5c5413ae17356d67'),
	('\x70f68c94213ce300322b1b6b8ddc7d62d22da49f7b68a665b5231e168b4c9606', 2, '\x019d56d10f6a3c5aa6bf6973a4f1617e8b7bf580a8a7f1a9887cc86f76a92ff84e17c3fe20fa02bbd5f615f1f0c83ced0eb9cc0fda7c1c4e5021f5cd3e423d0bef2dacc3e7b4f62c46bb86c1241fde33ee64ffb665218acf0d58d21d66e1caf7d2f6fc97f2ffd7e4fee169a5cee2cafb7ae5265a9301ced086f1d088df'),
	('\x70f68c94213ce30038456436651b0f1acbfc85b8d90572672c64411b60fc8998', 2, '\x01b48d3b81668ff59b7833db7272ede127c37a7f24877307c81074c93c9f5fdd7decda7fdd9510a4e16909dd8e9a85b243a3a2053edd35f64506e502609f4b62a399494280d8761d736b83f88b2868dace9e8af4b563850ee70e5cf275ce9db63e32280fec7951c999f7f5f0a1bea50ca508adc123967667edf36db8e1'),
	('\x70f68c94213ce3003d61abc29619a8edf79c4c6b5263c43cb287d9daaae6ef51', 2, '\x01b7495dbf488dc5e8394d807df716a1fa13f3eadcd2fda6ab7594ec3fe2f5d5b14463ac33ead898bd0319c732f78ee270980dbaf7c98c3a74a71b8922ecd540eeb305a99bb1c1873e83f20d375b01c1149343845d53ff52defc19a3aaf2df7f064d5dd04135f9ed6179182a4f669d6888005e275a87b839daa2dbbd78'),
	('\x70f68c94213ce300581d54a3dc764b15204fa62c4acc67a0ecee6010b74cd8e6', 2, '\x015bb96a0fadc87d529e72a85c6efa895f60d800d40ee342fe035c2ce5198c8d04f7d6a4549baff2c9d7c97a35348ddecc0d8e0cc754e34ace65530288e5fde0b5a920c4e79b57c2ce9a14263a90faf94e14fb526eb234a90945d4343cbda1f25544845de2c9b81c639f47db5562de6aa65bc63e2d0e95ef784e7cd054'),
	('\x70f68c94213ce30059cc47878a9664270cb06f170710a3354b738a1d0a87977e', 2, '\x01a8570b064953f6441878935b47ca08af6fb57fd97724e671ac4f97758d89645c70afd64d7b86201bdd29bd451606f726452701ed98266457ccbf91c231a157fff03467a31853a5289d902bfd1b274251d0e91f7c5ad379265c4c9251ff06540bcb57443e7b21effaa7dabe463106facff0fb432f2e735887202ae9f3'),
	('\x70f68c94213ce3005c2b7120f0cd6147ce0c49a6198e4ff16c9a13ead7d1f0e3', 2, '\x014cabe7ba35b4217482130243b8a4b8cac2b0f6266cf23bc125952fe97db837386c9e34cc9d3d9a8341d5a565eeccb0f727fb96908a0edb042f6778ffff0589ef183e89aaeae86151ec3fdc31b6143bfe8c1702d80300aace3ef06a987244ec424eff16c738885117256f5c89942326578f417dadbe4c6b003d96e57c'),
	('\x70f68c94213ce30065c71c510a83852e5f8d4a11664423fc9cad2d015e3707e5', 2, '\x01ca5347ed4f5cc1fea8f3974b6a507a4f448ccd12aa037774a59c41997c63d540489b8b073e8fe7f68ab271f66ff9353fb20ea2b61f9601f5c271cc9aabe2ec2969d8126adebf5fcaa87f234b6e5a1aea6e3cf0fb7cec617679e4844ff4b831df2fff0c0e4509ddf7eedd3868b73ab51cb36908be1f67eecd591e5824'),
	('\x70f68c94213ce300695057369385440cb06f6f622302dcd5da06429f875a46c9', 2, '\x01024f2e193ffe1c36b47f0066b1aadd30e6e81f0aefa1eb299b07c8c57a50aa431c260eae10b6becd7d192a53361820b828f1c3004ffaa09c532a0fc9c75f63252a6e317f1f1d05a62b1da170b05538e3ec58150ee959c2d163f1e01ef27b8797c32d5b584dfcb8646759155c638bdd7035b407ccd43fae7c22f89fe0'),
	('\x70f68c94213ce30080600fb4a07138fd70759ac4de6644464f1937473c78ca80', 2, '\x01d366091415c3daba2ec3f670df2f920379401c29c9073dec63d06500970399163e8bebc712f4ac66748cef932a70c35f2c7be6edbd92633ebf8461dc27622e026b253180db083b68653cd6ed572f87446f883bebeca715f878acb870a4f79da6cc496af8ab8786e596d8626205410abaf918302a89d264e3734c792c'),
	('\x70f68c94213ce300a13cc4b0bbcbe7e4dd2d7666089d828e931d7f359672c63c', 2, '\x013c3966b58c85e91436a4e259bcb013438382a987817523d494af191eebe8425a7d33f1922e9561b050fe2207e9f5389cd2c1d702ba4b6c07ecd752e62d899a152070e6a0a110325fdc72831b02468f34facae3ec21ff5a1a128fafa300f38881c92d0f2b97f04bab4242c5edd9bb096337255138ad7a9e2c18b9f06c'),
	('\x70f68c94213ce300a5f726f071e1a5d7b33d1f0237c1a4f9da29ecf496b0ce9a', 2, '\x016bd09415656a9226638ee2d287777a2641c42fef752dfaf59eba1096ff17916870204127fbd0bdba5b47ee92cb4a21f7b7dc462b7d0111c57a9a429ccc80e2e1ba6b04d2ef48c3aa7f1d876155d2017eb80eb97410eee23acb2dd7607703086fcf31662762d729dec1fa319c7cb08e35fd50ade97ba53751f7d8fc09'),
	('\x70f68c94213ce300a6720c0bef0ccca3496a7ff02c7be203df25695e6e2d0c54', 2, '\x0194137809926b53587013501e6088753d44bfddc587a054cf81433d9be47363d4b3322788abb0607073cd63f64f0fe0801dd0e302ed35ad1e360c0aff876bd8f94f60c8d8b88767e1cd4a2c37c3994fc4cd00237b02eea4d008973822b78a66e4e86554bd9dc16b2febc1dab2a80fea5ef3fd872be19c1e73be6cc624'),
	('\x70f68c94213ce300aa5dc7e41234eff8d9cfa77445dcc44ba6636a9c737dbf92', 2, '\x01cc1bdb37809c9be45335c479bffc2652fcb6f22d3a4a3f36db1f65d323c5176397bd11b68ddd805739d2cc8c4eae16668e5a3f47c274e31f76ee27488e89385ea33d9cae7563a5f06d22c5911ad8df7f3b8e0dcf0689286f54773419ca6504fe711ee82dbc01465bc968dce50b14905c449fe0cde61d0d50fa26bf21'),
	('\x70f68c94213ce300c862634d4616469c29387cf64ee432adb40fd832cdb8855b', 2, '\x01aee07d4dd984563b4787380ba7e13a86f25706dda061e58841f9f4277d4420602cf56c36f8ebac21a0e26868c9340fe227e9eeccef9384058202398cfc19edd674d9065c582c6faeba22e1eb776d14ffe16b498577ed097bda9def19dd5e083c0a1334ec270702033d75bf68d4ec12413d14ea5b7191f887ad8fc98e'),
	('\x70f68c94213ce300d08671b4217b12492754bc472c8937fcb4f04f9c37d01e33', 2, '\x01e339cdf650e2ca067412783b2384778e64f1976ed8f1a496cdc5836fa93119aa237e3eae78420fef0d2693057e1fca4f36aa7ac3778f68bb419dc686713b663c967621e965146f951be51548325718b1afa880df307e6598b781b9184f5a0db4c2254578dc239bdd0e4f633559763d51f5d8ff22098f1bf887588c8b'),
	('\x70f68c94213ce300e70be6cd2bcfe1c9f0ac45094dc862f7d27154811de71c57', 2, '\x01adcf9174a0522a17f4fb573f5abf68ecfaf915a2d7e04b2c0c0fc152f4f62c752574ba178f946221fe7092ff3887f6be3e860d90a34a21c9477711c17c5629adb66d1c1b2f98078d3adc66748b6ef5c766f905cd492d2b4f35d282e942928bcdf8b768141509e7d064f9a602e725677c3462ee36d3487f9bdbfaf3ef'),
	('\x70f68c94213ce300efe6ef358056c84402963b6067579545515cfeb41bbaf287', 2, '\x015252e8dfac0c112775f3179bb24f3677a0e5e1f97778c3e1a3394b63e357505aebe9d95fda21f9bb71a7a19e3a0022ed1168e6e4ee8d18951ad5de5807965d025f56fd846cb61c0708edbd59684d9e5fb05ddfd058c82f9627f20d34d99888f6af9f6aa9eafbf7b8f5ca0afcb28cd124064c2116d67aef17d10a7d88'),
	('\x70f68c94213ce300f7bd7bb4af0b328bafe5f2b268e9bc64c76c8ee5092e9e3b', 2, '\x01e69de0ad5dc5d6243b99006c240e5d26a7a7116b91abd90914d4a1fb036fbf3e71a7d9c207693415437dd30d48e3f2ac42ec19896051f4fd6d41acc340bee95e250040c33526bbe8fd94cdade5a8d0b528bd0d446331e7fc6f510e4931ce2cf25c023c05ed3dabbf6d73337ca676b3ee400f3c5c6e7c2e06b5cea98d'),
	('\x70f68c94213ce3015402820c468498b35a20f01a30ea382ac3183a868068d743', 2, '\x01884b86caacc27c78f1fe240c37f683aec98aa89ec9b1d2d087e826dcf57969f1748797ea1fd4db1157c201e1bdfad0d19e0f3049326919d854fa43cf6843c5472a179de72cd95b188a8ddea68902cc158f35bc0bacdcd33750cc7f4b'),
	('\x70f68c94213ce301e9add2053c7aeaee80f7851cc319a1e24c10615950be49d3', 2, '\x01494fe4e5062843758df08b41de4df274afbb010be6689aa7514c3b8d95bcf029225e31b4b211453b037631f79820de305daef14f938c7a5aff5f8da3291b9edf8d81bd916e14f4d2bbe50eca75432a88619262179c36ddd5572088e4'),
	('\xacf71d9de519d00005920d36d1c0b2a9a70881c4cf9e906b8a874f427280d5a5', 2, '\x01d224e12ebb001bf49cac2e17214721a19893d9c4f445414fc993ff55dd103e081038fe65280d62cc400f19fd19fcc2bfb8c3b019f34883f179569c6a382d8fdb808eb1c10d2cd1b3ea79f557ce90febe80a8658a0b3cfbe360f34222203438f86e2cfc862c53f021814ccc682c3c400249b39d2c32195f5ec98944ec'),
	('\xacf71d9de519d0000be816d6d0c855898e91b344db829f304f0a54c64609de5f', 2, '\x010968b0dedccf24c508bd3e9eea40df2b2040b105be2d2ae464acc596840a02f05ed52f81d34fb9f3415e21a4e751ee0b64bd8b884b6a73a3c0af29a9870731d90ba4fcd4af30b31083c70bfade1655c39a10b98ba3d30206cbe4fdfffb3ba7b3f82910995cfbc0baaa75bbb994f7caccc280d03e3049852a79ac8df1'),
	('\xacf71d9de519d0001d1eee4be2d77b2b756290bbccff0c7cad12428e8974405c', 2, '\x0154777639d144442a3b5379f65437a75f365f1418bc03bc5430867bd3c56bc97bee4ceb02b1cf5fb3d7c1002c48db88eb7ac4b10900dc263a69d10f18e54a1a8e89e022d008d46fdea2117c462824a5c13f65e108015203373aa1341da8f43998f576fb0005917d17a0c1b110986d3946e8f2602e0487427b989f2a55'),
	('\xacf71d9de519d0002343e3876a5fb54846c70149c3334fb8c17fbf75b6335a73', 2, '\x01c88ed92adc7b4072f3b7e50a01bb6fa0f8d21226ad863d0d9b3feee32268c99c32039eaac390a0efea4e779eb03146af6824b659b13e07e3444fe6ca171318029c041187caf27f9cb109da34dc7e0a3f47787eda574d7ee359a92ddd75483ef7c9dfd5172a23aa2830dbd840b97d437a584a4627ebc087d6c7167e06'),
	('\xacf71d9de519d0002d5062e154a7cbc7e27e68ab1b36afd633d108ee09d90a9d', 2, '\x01b78db878c8c93f19deb368474600e7badd294b1122407032dcf2fea714579f2f32047ba0a43b18f21ee71447edae62e4f3a13bf8259b231a228e015e6eab784438be04157730878579a7cb580ccf83e1ad319f14b89a9d62e2e50af97cdec262000968d1eccda5448c9280936055985b630446e3522a5e398e218629'),
	('\xacf71d9de519d000339031598298ca7d794c31405d36e2f75960bda7868604e5', 2, '\x01398ca35d3cd5c83fbd68d91445fd4a4d97102b61edfe69f0fe139950e79c3be977f73f92e860328511933099ac22ba2fae5a52567c1cdb209bddbc1424a018d0121794a98ba16c10951b8db1cc232e404016ef707ec3bdcbfe7c408c9932427df0620a445edaa86ce3a3809b36dd1c75334c7a6b78935659b5d5e1c4'),
	('\xacf71d9de519d00036a1864ce47a1937ef9d9d935efd8ac9ba339b3bb71b99e3', 2, '\x014f1f3002a256f2368c89a458e3aed175258b596268e7c12be3fa850e04c92c02d9eacb7f3a2e6750ed6dfaeff1e026d4d8ffbc9d9c63b9337f179367fe2fdac39086f4049b812c03b0589a30aae76657ed99133fa243914fb87614e963698d68dfa833cec0c150813034e52c8d8fcef093abb595e2520a6f8e4b687c'),
	('\xacf71d9de519d00045bf4c5fe9168358e4a085073aa0b5624b2b054faf7629eb', 2, '\x010ca5f8059724dcefab055c0cddbb6ce40e34e0281867d0f6d1ae82b9aa9b22287b2630385499925a8e0f6d13398b27b62f606ab0f56e8a6eabc74d81a569e860ac16d8b1bc822411d58fa0daefdc96e1999d47dd82bc697536fa1b8529a217208ec00c149a0987a565d0b8966b70446cd1b7c1c328c53b697fbd3923'),
	('\xacf71d9de519d0004aa67da200918d1788be4a66567c96f2a46091fe357fcda8', 2, '\x0145d307a4bffcd732fde9436efbf48074736d1f57b898a6d1c7c1fab87513bf813106b5b5168916505678856c33392b663fa3d40464fdb8157c7b1244f28a4bbd926e43f7c4cb40043dfd1c82940af5cc4c5d574e89553136b9d469fb3a80759e3cc7d6ce932c5553c96d1cc7379dc63214df8a1af7e86dd0b27ec65d'),
	('\xacf71d9de519d00053572a0b386985862458e6734df3fa0c7afba64a06a21adb', 2, '\x012e1273bbfda679d06df685382ee1670600900b15f9a2b484748f138bb8f6678409225fae6727ef5a4a9a227613c02a1d2017bf9b28516dd9accaaf634346b33751cb6b562af66e8b2a0263b878a5069a34e14303ad7eb06bd49c4ddfaaeeea3293dbf4edfdcda11c052dd54f1a043c6f5c3b0d60c714dcceda9f8372'),
	('\xacf71d9de519d000647822d7868080c4805298f398901a61ef8c715a7cb8e576', 2, '\x0127ad2cc7ab167ff93139b3dd5e3677a62af0207e4f7c75c36ec08484b2fdaf30e0c745145a1cc38a6ef5258a42a9b6fdbff2dab337f09c1b7ee34cd8b8851324ba5567dfef5b1a4ee7ca348fa071835ed69596b1fc4c090ebf3e94d7df76ff08df0c35e3acff45c1b42c1a700a7e937ffd782287dc13c92b8523e7fa'),
	('\xacf71d9de519d0006513940b881503fd5fa1a1a2c8aaf5bc1b9c87098398d258', 2, '\x01b43f41f2257b5c7374e5359d63883b3c1c09fb1835e250f8206c552ae0b80ced78c91a87a56a98d28d3c0e29aad7c6257aa5f53fd7bdbccce17e13cb88c4ffff5932eaf9108c0f4727ec87598b158552cb629f2692f8dd4dfb970a4d06c78da2d506f11f29861fd5e1410b1dd51d24650198fa1f819aac2abc89efaf'),
	('\xacf71d9de519d00068eea0d4c66235b78360c7063c7519c02bfe28d7899df129', 2, '\x016230b370651df937fa3bcb4873624afa3fc111eba7798c876dc11cf5024e5f71168ccf43cb9a73d0298bf90ee1706590c3e85cd286776a3a2e0114847d00ef9fa7733b8317f27011ac7e764da9c05a20ac6043e9651cf4b9d9735a2e421b1f4561876d3b92133c0c3acb068279d6ed8cf9859d545e9093d527c49feb'),
	('\xacf71d9de519d0006ff93e4433422919909ad32fca9c7a1c9acb1a1fb9bbb174', 2, '\x01065ed33bfa8dce28e6723eba171d55119871ce5f85fc214626b1bfe04b7353029050524f000501f55e0b7e27c8421b2eb6ff88e7994e6c65170aff8f11e9571fe77756c649da02d2cf9f43636e1b1812c0044ef0cf166ee46c8da58ff495e9c47353668ce46a3d632ea9d3bed7f76cb48c4e86c3e5cf285169d3c6c1'),
	('\xacf71d9de519d00071efaf9c6c13512349d3be9c19569dddcc4f332f261b4cab', 2, '\x0193ad15a4d0835670e8e38a89160d515985b9070829ef3212b0fc253a005eefa7d98618d2c92db28ed68b82e5caf32902afd1e3ac767ae5251eaabad9e287495559b2e78de08a971489a9afe09e7ca5884dba4a927d482b813b8eebf3b2824fee22f3199baa6b9cf1f2572664011ca74ba9104c71cb6785624ec11284'),
	('\xacf71d9de519d0007285e8e8bc49c2f1104bac9c20695fb9add99df0d039c85f', 2, '\x018ff002624b9c66be28e7909893b3a28253fa9678cc49705e5d731f940890b69f30353b9696166f42426d67cc88aaa8a6fb71050e728e74a9befe9a5190877825b001108b35a00a37c699546de539f79999735d338ec019cc95ff34f2dfc4037546e42920d9aac310f2679bcdcd9fc377e568148cb289bdf648f2eb23'),
	('\xacf71d9de519d00078a2735e9d15d156ddd6be3f0e1f06fd49ea47eae710c47b', 2, '\x01d360e336635ffd85f28b2030c64158b59e7232c04d3a49616a92c5442c309238394c8f00b7deae30cff2e6811e9592226678f5611e6b9eeedea6fa7badcb886cddbb804fd24cfca64b06a421c80918783bd6fcd5ba4fecd95efeaad1e983420ed7d7585176b52e346f662132608f6530822de235d18f345ff55f635f'),
	('\xacf71d9de519d0007c6963aa72de8e794f14eb718ce605aed1cbfce6da9c2468', 2, '\x01242f405cf83b6e594d38eb58597d23b5ab82109241d58e3d85c633b92f8ec95d41cf2d0ccb36476720e6ee81dacf907fd289339525fffd8cfc9073ba1bbacc66780c21eb232c990ad251d4542199116a78b7d6c864643e6ee2e651fb7d110b4f666bb70caa7e9191221860446e7030644131c60a8f1910879639131a'),
	('\xacf71d9de519d0007ff9a1c356cc2294fb96d141611efb706df67e50ecfd4583', 2, '\x01e3d8b3ef8388bc69149ada0a6f0ccd559e1d948e48f6168472dfd1e0cae32f8bab35452025ebed4e0b276475028138cd8726d1cfcdb0293cdbea4e7bcf77b457adb7d5949a8db77a92d834557a24a909b953bca0823899dea7e1b53a67c6ed0ffb01c58d63bb04abd8dd731861a37f928fdab8269c0c9e6bf0aad72a'),
	('\xacf71d9de519d000823a4b5e6c5323caa305ab4bf6978391fcb329f3acaa4536', 2, '\x017ccafd6f35c5222d1cafb48d62a564696838004c7d79265a9f4140065e8798f0e2729474f3f834f8ff379cda4cc8eecb1a5934c971bf9627b26168e757893f7cff530783e54906e24ab811e5475b259b47467242f5afee2c8bd5aa2f74e84c22a75f6799fb7b432e2e47664cacb73eacf39584b27e524233db249eb5'),
	('\xacf71d9de519d0008ada54f53bab6b02a493c941a848ea81f8d3690bdf44ff31', 2, '\x01d76476e56e4bfb669c869a0b227f1ee4438a687addde0fdc32e5095ba992e572cb8388bb5186a6ea3544150d2be88c6f78e30cc84994eea730a6ef67bd0e04af9a594c5e4774c6e6a33a271978d4632c757da9326dd77abffed05b644a260e22db967078cb3079c54cfadeb43b962ec63f1b6c7fc31be8db4b799adb'),
	('\xacf71d9de519d0009e5e77ab9686f2bad1700127219bd9b6b9cdd0bac0cdecdd', 2, '\x0139d1a849cfa5f641a65a946d851da35f29ecc9762f934e52523cca36f6068934bfc512913cdbf01b4d4bbf50fa4b4647ea0cb9a0aaa9634caab6a9465b08e4f2b3d4fb8a610aaf265a8c9e9265c86e2852b5a57bf5b0ce057ea5c0346e134bf910b2106890de76348fd3d47d3ad725571e369314e8ae7568c832a81e'),
	('\xacf71d9de519d000a75bfa0bc1ec606bea066e9220412208ceb43e99d4eb5f54', 2, '\x01c3c759a206ce50b1400ad8aed837e1fa0c52dc5023fb94e048ed78a7e49c91482810581c144fd71844128b0d0ce01d689547672e7bcb5a4b8dda8949637971bc1931805073e6477e3cd658eb67902240d5a3a87390e9fd67a4b7639788da997ff37ba8386248b96e99aa9f06789c18d386697c914e67d8d583a86fdc'),
	('\xacf71d9de519d000b04b75e130d5895048c59b1c5272c083c1e3c8aa5a0b4344', 2, '\x013c4627703ec8aab5f80e9cfb9813916be67dbd5601a1b74f4a448d19fa829e8840d2011f6c7a302651b5f13a569c57e3643e553f8d39dd5a59d0a696fa530cdb8271ad4baf51b764ac150fbd41670f8adf6a3e3926f7444bc9f84f26d862de6ab161f9666384a575015be5035f7ffc072cfa852c30ee84f6b4411b36'),
	('\xacf71d9de519d000b17dad2d66b3c93833b13038208971f45d5bbbcc11990dc6', 2, '\x01e50f13cd0ef4c0333ec6ec9d1c94742cb033e8f5f2cfc130edfa786c3b01b3cc7f04e391db73df5d48cd45ce48ec936e5ac75947538ce061e2ab4736fc3e0761eac2cb03ba1702a67f6709b4690ba93ec37497d2c4d39fbc97cfdf337dd7a5e8a1d80ee6b8e1694e07b6fd3e74a1ec2db1ab1d926bf3bac0d797afe5'),
	('\xacf71d9de519d000b21abe7f057f744cc3b37c86b0910af943ecc34a718e451a', 2, '\x01cd97ee7647f3738536ba400c21cded5f22fa7e2b8f6fbdfe3a050c8bb370de977148e68edc2cbab0e8ed0d8a413751b15c14e69d403effe8c176830929bab622587f97a230789af4cb960fb5f30282374242806b1ac00893bf4df4eb06474059f450dc3d37827c147230c0e3ff5bc85add8775ebde94c9484ed9ecc5'),
	('\xacf71d9de519d000b4442615d7312716793644332d41989e0a677dcd3e0b55b4', 2, '\x01fc1d2c9f0abf9e65b7ebe754abf8e918d964be4a5e98ec9cbd385ead096e8ea0004337c036e65727653a96ca28f8e8900991b8a9b573a30eb94c8e307a697163faffb34ffaa3dafc6788ea635e3213dd5d05243cc9033d63c9164c85b33cbad4eb1679fb8dad67710bd998a1ee1b3cc3b7f65c8dade3cf9b16b0f9a3'),
	('\xacf71d9de519d000b957336b32bb8ff64beb32b0e48b9ee7664d9eb58156f2d0', 2, '\x019050f6594edb4a00c96a319def17a199cb0104559aec55b5268a87d39c76a79588a9edd145bd383746cd21470b24c8c66e900f9abee8251927763fee5eb3d7a263515e4498b2e420a43aaf728017f76f5d83c71a3ebdb9c4d495c95c7d8974353077e53f21b098629f7405d8ab46a513cb3e81ecbe8e54407a1f5507'),
	('\xacf71d9de519d000c1cd8122c696f28abb4569d320cda11a807b763d15e9e96a', 2, '\x0176937c010ae444163906afbb6bdf6a0b64833a92abed94eb269331e7f1813f157012942949e5873cd1a6a9b5138f6360b1d547d989c29124eea3c549149e25ca32d55bd069012832bfb7a908183de0555e5da9ecebfdfb28e2b6f2753d9c342e57ff589be0f7b846a954f4898160a8f632ae52be8a80801190d207f4'),
	('\xacf71d9de519d000c374fa7fa57e799f0c0c48cc6164c918affc9fa79f01a825', 2, '\x0183ecf0dc56a45835cfdcdf9260633c794c36b14709017f8281af11919660ae2efc78fa6feb912a81328bfa6659ef9cff927b96373af19e702caaa7c504e5b5dd66d4c3e90308141ac8ed5afcf78a477238fe0dce49d1d0c312a0c87e0c2558b9e3a58ddc3bf85f7d53f13fb8ccadc8d9a7785ad873be2755366b7005'),
	('\xacf71d9de519d000d424130922298c6e683ea542125d42925387f5fb307523cf', 2, '\x01d9e1482be6adaea3fb78fb32c97b1513708685cd02b596f38365df1d05c5150b7c169eb11c71cae0320f23073a4caf76a7bec41020b8b05e6a664bb9c75c78760957e92e6a096c8ee53c9bcb428259ffcecb66179d8ea0e9cf1afe12b5a669927949323d1e87831e5adf7ef9b91a946797fa3bf8a4204a8ac2c5a8d3'),
	('\xacf71d9de519d000d61fef64e6c50338044c42f19cbea3ccc6d24bf10aa85988', 2, '\x011e8c68935e5b871c36ee95c8cb80d3a39188e0d1b990c5d00b8301832a21463fa1a9b03bb6c12101c44bc9dea565231f435e4f063ec3eaeb732ae45b90fa696d6d6805ab07b9705a67c5a5f20524d75a3bcd04f6390435b3e5cd774c351708dcfc22817dfcdaa23754251c64cb640fd4f85c3d8fc5feb78900b9642c'),
	('\xacf71d9de519d000da9fb687bb2adb27d03c48fe9ce2ae4d0b41965823125bc0', 2, '\x012782f9708f64ecd14772465df7d5e161e4081b722eaffe9aad634c16fc67318543f1cf317ebc0de824e27233f4bc0cdd30e8cdfe73985a5a60ec7c8f1f163c64fdd7a5161f4d66db61f1f2dfec6faa6b14dc0081e53a98ca09d6a9be22b88a8cfb03004552973318c7ac242e1bab816605b43a2c97029277d8d6eb49'),
	('\xacf71d9de519d000e32eddac893a55adcb041c782826ddb8746c99fae5286475', 2, '\x013ebcc3ddc040754ddf7255a1b4adc3ea8b2860dc96795799a2293293ef03f93449770894fed4ffbe2ae153a34f6b0d7dd66f2fc076d2e6e9b9ef8f2da7596c3b5c2b4b311e1bec8f3fde2bab7adeb2a846e4a9d07d785514a4622876ac9c95ce81ea0da9c4a0819bd7bd551a6af98b45bc6bd602533227b3cea791ab'),
	('\xacf71d9de519d000e334e9a4df0756f207c17c9626b2f22f6c39562ae63319e7', 2, '\x01b20108d1d8d90885551443644ce97107b48aeb12c2bcf1b7ee09da98aa529aaa881792ebd416e20d17e0eac6c35be39abd07925a7dc074996170710c5e0002260ad386a21a1d00d993bd316cccb445efef687241d968066dd6d2b1b83e21e170bce5f865c2356217856e338adebd6f1e960fa0123430ae5837980b97'),
	('\xacf71d9de519d000e4703ee0a09a1cd4f8e3d133e1874bb55574deda8c8ce4c2', 2, '\x0194056b530ad21bb6625ef3aeff21e575e915fb0799924a1238e59f925e35186513a2336047b716aaf5c0f85852a5b63e162f342f669131a19b173b99b9d3bfcc1cccd6672e8b5a90c28094a8df24f25eedae83e33fa809041530ddbd2839e33880bd368b5f6d29727bfdde715b45a67fb34e3d403dc2865da06534d7'),
	('\xacf71d9de519d000e4b87b9ffe7d31f699dd1aa1d60866db1effb1a0aec4e61d', 2, '\x01495946a86094607c3858c3dc981735e6ed23516cb3d469a39d83337239447382769336d7907e3ae8ba463e23515bd0f3b900e779949f3b58756b1451536e9dabedeae270270cdfc15711c2ff7ab647e840628d0171d9d022c5e6a5e596d9b824a3c212d03eef2a1b4b6fd927f30b7c35cd8d1071a9d5d2151d4aade2'),
	('\xacf71d9de519d000e634fd17cd255178f9187f223029a05979c78e2b07836ce3', 2, '\x0168543c4958602fd77ebe92cf92a95ce975d88bf97cf27d48b5790a36091be0d49e8fcea6e3273e6a286c2f6590fe4aa0416d2014394071ced4c7ac1c7f48709f8040fddeeb78c0768c17b48da755a468a30e7b8677a6da4650e3ed92f86c096702b37bb7e7c9d611aa3c441c44fa2fa665eb79302ee53bda9550a83b'),
	('\xacf71d9de519d000e9ad8ea3b8b89dd224809b6d9f706678089b17c16dbb4d59', 2, '\x01f483728e84fa3a0ebcdcfd4720bac6b87bbd49f5bfaaa98dce406fa65545c05dc65efc40312252e23117d9e19969b86802298006c52694cfddc04ff83e228ebdbdef201ebed12629faccc2060c2db34168a4ba6954ff4419ef9b640cc66d329a8631f77a37df3971818aab593feac295139e97ae8cab2ae99d162ccb'),
	('\xacf71d9de519d000ec761a1c5007d8b9ec3b0832a70d9bfb57d42d0e6d8296b7', 2, '\x01b5637906cc8e502e88d3957661794bf5b1d53c06c3b768b2ee6575b81ef437c9d3313efab546fa5bcc95835d6e15d31a3ce0864caafa67999648f94f32229bce5e96fa2b28c205ff50d44881bcb86b2502b7750c9b3c2fe97a6bebb3022008f8d12787b2f666f4a7edf36ab802cdd2759ff02ae28a5f4f2315bed942'),
	('\xacf71d9de519d000f0c9cff24e826824be0b3a9238a6eb1e172ecdede5b158bb', 2, '\x0131a11509e9d3c8e4caf3fbba4dbd809631d007551ea9319f36910c1a27ccf445593a6a5f963627639c5cfe05e32df6bda59ab6d2ba4ba02e66c4e4bdd53640b7738eb56cee64ca688042e98a09f31b4ba308f79431c89228ca772be1042c073018df4a711e8f1cc508f27ab3a2b7484d245d148174697b0b3753c496'),
	('\xacf71d9de519d000f7b5b087a5679662bf352e7e5258170c6f11ccdde6b29388', 2, '\x01363d22527a6c97d8398954d4a28ce7a86e4fc2ed4ebd508bcc97e5303b460f2511eff707da238bee626d5177e12dedbc33b1c8b630d51948b29581e21d5e53ae0a901b3ec80140cde32bc84673c6407f77a68ca3076d5d49a36241b90af2b6f45e7ab2d79b32f1b8f4eb7cb905eb994930e400ba80f7f605b3860ed2'),
	('\xe013f12bd6f4f3007a0215de0d95b7ce4493627b099bf2f8fd521dee4f52772c', 2, '\x01858d17409971a6ce4b1b0a97618c8e014126ddca29b007cb7725ad3eed4e208c1e061db9a5bfdd8dfa9dcf224964b7bf52ce05f7ac74a344d81aff459a6b863e605c24eee374499938a33ebe583f197f4ec091dba7b252f6dffe12a6cddc9a62f26b5a762afb733ce7fbe06acc12808eddd64d7a2c6d9001bae9f2ac'),
	('\xe013f12bd6f4f3009c93e10597baf05d09f35b31745c9bb83739964b72277289', 2, '\x01f0c4038a26b1b6ae6fac3a146c880bd72a1abd40c7606a9adb126f5ea173cd2d88ebf8d6c41a5852cc5dc2650ae71a3556b3d2f39e3d7b9c26e2a23db691b9429ffbfd0db26e62a5b5dc7e730493263919a467043d1d222f2750916757fc3b29d280ebab1926f948c4b20b355acf65aa334f3fd3b1f3181f0b255b02'),
	('\xe013f12bd6f4f300e600121b3612c340d8488aefb9809fe609b7555e510a1b84', 2, '\x01f9444c646c66abfdef547ece3151ecf2683ac6ec34d53145001e2d7f832e169b3f97d7ae148c549dc54090607305f89b76eaddd13215b5c504a1c95fac1ba4401a92008977e7696f69ea9668a8230e615adf1f7ee2edaa9c36280312613d49d048daf1ecce372ce4c169d9e56a87660b9f3590c3373ecb15caa543dd');

INSERT INTO public."Record" VALUES
	(2, 'bmb1.2.Z5C6_BpH.2.XDv6oiLCsBMRDO865WPr9w.zw9Wks7eVqmsy0AfFRC_d1a_VzXTlsdoGN9JtLQ05iiHxdIncArPTnMR4qwxwFeNRZIF-DMihY-yCFkm', 'XDv6oiLCsBMRDO865WPr9w', 'bmb1.2.Z5C6_BpH.2.CThQu8zqM-zt7GVLeix_Jg.KYIMIU-tHrzNvdp8YVkVcy_6cKvoRiLFIkquJJWvs12wftZtPQWI9563oeNs3kxTwje2DKG5Bi2bWUVt', 'CThQu8zqM-zt7GVLeix_Jg', '{}', '{}', 'bmb1.2.Z5C6_BpH.2..idTNwGa-0ZeZWLCF_HDi23fQFaV0SrVHA6IfrFPa702GU-abGRB8ifHvCbi0ILzXxWmc38OZM5Ki5MUU'),
	(21, 'bmb1.2.Z5C6_BpH.2.amPAU0s_GLSqCLfXzy8Epg.4C_qQoBsQqYYXiZpVGge1mfNY2e9k-zsfGC0TqLblsX1__nWnfLnb0_gsOoyDbOi4eVlr82a2bfLbJXy', 'amPAU0s_GLSqCLfXzy8Epg', NULL, NULL, '{}', '{}', NULL),
	(5, 'bmb1.2.Z5C6_BpH.2.ZaRaCdfQ8FgFjna9JkI6PQ.jltfufmt7d8Bx1US1tVSA_P25CwfeMkOapPJlwg6a2S5QLD2s2wXLqhOdU_NClYaZdITn9_XGDV2hM6O', 'ZaRaCdfQ8FgFjna9JkI6PQ', 'bmb1.2.Z5C6_BpH.2.FKxI2isaLuICclWb2aoXWA.2fKx5auPWO3FDAxE16LxF2MY5B7MybIYgyIgcKZuNdaFgWLrkvEH_nykbyk7yAH5wMTmmvewiLiNMrix', 'FKxI2isaLuICclWb2aoXWA', '{}', '{}', NULL),
	(1, 'bmb1.2.Z5C6_BpH.2.FLkCua50kvnagm9eH5SiWQ.iY3OztjNJoFH9SpMbAsW84ZN2UoY3buqjqoQjaj4lz2D6fxSsSNmLS8xsBXgPVmraEhbdHGlUhp53qdH', 'FLkCua50kvnagm9eH5SiWQ', 'bmb1.2.Z5C6_BpH.2.p4CKnEZpf1i1eI2WyQlXcQ.uEryNCfiVz9OL8sPN2U5GkNYB_kQFYcVp2RYTPlK98zp0LtCP76d3zBjOReu3ohrF7gsYTM1sepIKNCux1Y-8gCGzI2AA1-nuhgTyN6ha3dWuKU3PGwV1uZkK9Q', 'p4CKnEZpf1i1eI2WyQlXcQ', '{bmb1.2.Z5C6_BpH.2.h40kk9025FZkR9Y80_EWYQ.cPlxGp6GtU-b2lpjG5bIQTDXgq5jdpAftyUxSk_PIMBBHgiflRr5rdMfw_sEEuEhQ1xBlbnBdE9wTiId,bmb1.2.Z5C6_BpH.2.38TheFwsQPLouKptUMPm_g.7lQOvNX3ZmYUoCVSIhezXbsArp5ac-5h5upAercqZ6Pmv5haA3zggOofFrYzczlAq8xWD954lb-oCYMB}', '{h40kk9025FZkR9Y80_EWYQ,38TheFwsQPLouKptUMPm_g}', 'bmb1.2.Z5C6_BpH.2..dpGExQf-MfuBPxxjTtpTgzv3ZTck4q2EgGPSs1azw3eozU6V2twUcUoSBKjPENXMoXJga99xHAPNd54_8Z9-DEufE6DE-O-UEYo98AltDBANPem9F0pYRlR_So3f1soc9M4sKnB20M8GT6QrxOJRLNZBqeBn2E-6UsP_giLiwjoRqIantl8cFkobCnN4-6T53VUrSaRRNkJkZdmpBphIWrpEVgVFS25jJ0Yh1RVK6Owk8D1i4CcZHs4AX2DhrFMb2Hj1OJjBxPL1oBblLuUN6u89DxqEIZs1-c-3kguL88KOLkZ44dxhftcMMZYjQv_T84m1AyTnNf3ayJLQdD2G8l46paBsdRz6XrHSWnG97tDywjUCV0DPH5v0ztctJaPSNq5XN6x1A2aaT5n6lN-3l3ANwBt_emYRHU3Md6k6AjDcV-6bjnWNEg9Bd3NHhnewFAsgaF-VZD6D74nMSIj5I-Su5BA3cqPwndELkAGIupM2FwbfAfQ7R0JXes9NZk-bM7-ClD9fVxxU2_Cthb3bdpaZe9hzFKYaufSSo7ypR0KlgrF-ouBsCbj2VvXhgsIqLzZzIdcE1HODrR7hABoFyXrskogIz5Q54unXFTUcmR5bdALUgcbxfsMGOBdd0GC-Aiz2L_Ef7XKthigojs2XKtYeLHc2sTT2Vi-1VAaRhJs4V9qhjp83IJgDxoj4eZIkfPOr-hiXESEaK2LQ28L94NfYFwvWxFtS9hwBY0nhvEi31Es22qfHWY0En2a7STWpmtHIgMpohr6X8uDlJrBZpdziKv5Ia-w4cfMCKno2kOi_nAfhNs_TQxaL_AmMNGr-Dx4_SQEw-hKj8gBXwPvAyZt5Q1ZMQ9jWzt2MIJB7Qf1xws1mUyGHzxSprh4'),
	(7, 'bmb1.2.Z5C6_BpH.2.iij2KPmk5PS6eEH1oX-hEw.5dLw5iDPUGYahhklcNP7B4heiTsxbVqoVAlg-zawucF6bSq_NzL4b936W8g1bxQON0KYh5CnbF1M09TL', 'iij2KPmk5PS6eEH1oX-hEw', 'bmb1.2.Z5C6_BpH.2.uh9BIsVuYrZwD1oQobNn_g.e1Cant4yXAO-HPQmva-2fzh3nVOMtarLP9D4MtaGDPQH7_hP6FjSJV8SmGNt6KYLowQdbdlEoSQkEtZ1', 'uh9BIsVuYrZwD1oQobNn_g', '{}', '{}', NULL),
	(9, 'bmb1.2.Z5C6_BpH.2.k6XgFX2P2cKY_CO3qOuuRg.pmz_CzEQeYqCU2KCTQVLyMfzCh7jCDKAsJjcJP4HYFED2UyT_W9H3U6G3Oa6re8zNYYjl_Yo5NVec8HT', 'k6XgFX2P2cKY_CO3qOuuRg', 'bmb1.2.Z5C6_BpH.2.FNSNSVnV6r1fDaO1uuYx0w.fIDHU7Z16R1DfwghjDWOkRnen-lAZvnwZCQGyT9klHbXvvjQiA0fkO-kgP5MPw9rCmyPnqNw1BasrBCx', 'FNSNSVnV6r1fDaO1uuYx0w', '{}', '{}', NULL),
	(11, 'bmb1.2.Z5C6_BpH.2.G_A3g_-hSP7neYydmMfvYw.8P5hpp3foUsa40dgbnb1H0Cc_rbKuMTyGu38fRqMTjFHWnLlGr8-JkG25uCNjr_vLk51Aq03RyUd5AF9', 'G_A3g_-hSP7neYydmMfvYw', 'bmb1.2.Z5C6_BpH.2.dVVtbUEKqJPFT7v-2JZMnA.qA_pfQ82ldFgmnw7rhmAhQZcQCtS4h5Vsjd2EmzO98wsp81ps9bvEcPGP2mjeIFQTQLYOY_TSPi0U5lV', 'dVVtbUEKqJPFT7v-2JZMnA', '{}', '{}', NULL),
	(6, 'bmb1.2.Z5C6_BpH.2.4DvvbDWrpEYhtKP9KOEuwQ.HPOdjGYXbQBJ4W1aTIiUYZx_DK7pdNz_EncWJUFI5dls9yjAuZ8x6UwsSgWsvPyvAbRfSjV28t0VHLse', '4DvvbDWrpEYhtKP9KOEuwQ', 'bmb1.2.Z5C6_BpH.2.-N63VjVGg3A3j1APolp0Ig.MJcSchNryzoKNibWJ_cpWGQqxEVGjSobhPziqScxpao9OmBMXZ8x6u9KDSnbLd184VTlMO-mfE8O8h13', '-N63VjVGg3A3j1APolp0Ig', '{bmb1.2.Z5C6_BpH.2.yi6TUEalqJD6ca2O-IKWlA.hcvUn1XKbpion17KX2B7o5snodvUEapI627pJyzjE5PIQN9Exlsk7I65cS1OTEjDlUfV7CL_d3ch0VHd}', '{yi6TUEalqJD6ca2O-IKWlA}', NULL),
	(10, 'bmb1.2.Z5C6_BpH.2.0AFQm0YP2ZTyew2PpbDG4Q.G7ml40wDNuO28UUIMFNyu3KWtp8HpE4Gbl_HwKi_j435EgkAsyqk-kRL7r8lit9NUNXkfvLf3vdoQeiv', '0AFQm0YP2ZTyew2PpbDG4Q', 'bmb1.2.Z5C6_BpH.2.MOnP6UchZCNvPtqrJsHUzA.p9zNUmOK6GaebbE8v2nEnzlMHfjakJ7nQfYCRSvAUM3hLx8AymZWoNK1zjlV4TyALqAp2V0YePNQs0gO', 'MOnP6UchZCNvPtqrJsHUzA', '{bmb1.2.Z5C6_BpH.2.C-o__QqMwzGJKliwKUFjTA.S0ensxJHh1nF-QAz6LttwT-Sgj4tyQhws8_Wb86UgtLTLum9pZmaqtEaCRu4L6xLHap_4wyS9tIJlEll}', '{C-o__QqMwzGJKliwKUFjTA}', NULL),
	(12, 'bmb1.2.Z5C6_BpH.2.c4kHdvpuXqAYkFaiO6Br3A.l03h0CbMLfjFCkNpGSjS5uMfw5e481Itjgh7rAhbRYTqflYZbgmmyV6zsGterb8i2Pv-Zlb3NPrnZy4k', 'c4kHdvpuXqAYkFaiO6Br3A', 'bmb1.2.Z5C6_BpH.2.q-V7eP03xw6NeH6u7iea6w.aAmd1Cm3PxaTpgHcIPf8laJz9n0jb0a3bbAFsIZH0HUJkXQxUGZ0NQyS1Y5bIGB9GtHcxZ6bUVJ58N09', 'q-V7eP03xw6NeH6u7iea6w', '{bmb1.2.Z5C6_BpH.2.5FJ4UDH7M7cVgkROCy36nw.Qg587f5C34130x2GOSmrZPBp-EhUDD6sJ5DTwnpBehKALcerSB0uCVS4ySeMNnrHDQv4x2x2POQ9rZHX}', '{5FJ4UDH7M7cVgkROCy36nw}', NULL),
	(8, 'bmb1.2.Z5C6_BpH.2.TghV__7F_ft6d0ImGdmvBg.vkq8it585U4uGCrgwqimXA9pGhpzNsvTrH6tILMvTuUitrKOMNWVyr8OeoDDELQRG0-clFNAFwt8AwDz', 'TghV__7F_ft6d0ImGdmvBg', 'bmb1.2.Z5C6_BpH.2.DQQ1NXPZKcSP7V6YaBP_SQ._0KSexVEDO9eDPRP4qvE7-CW6hulaHNM7EbStgeNupEBQffkcki07to9Zx197AJ-O3lVwAD5IGULMOwR', 'DQQ1NXPZKcSP7V6YaBP_SQ', '{bmb1.2.Z5C6_BpH.2.ibtphDPfIvwF_4R7UeT4Yw.7VXvdXN6O2LlgwzF940sxtqU8sXNZf66g5iJy8rCxtZn-NjpRW2gfpO0V9S_Uh2lF_RJ-CHS_SfybvwQ}', '{ibtphDPfIvwF_4R7UeT4Yw}', 'bmb1.2.Z5C6_BpH.2..RYbyP4ldsuyIsDhCdq2YvNt_6TzMr5g5oMFGcU85PlUQP5cz65QdBzArZsShTyNapMKAIC784Zlex8Od'),
	(13, 'bmb1.2.Z5C6_BpH.2.hsKmGYl8mJx-UPz64QaxpQ.TbZ5fOQxUIKoTLVgUpi_9mmtyJuwCzLpxKfK8Hb18U5ZVk0CsJGG-lyjoEwMkVlPd7PWxYtuM-Nc4pUd', 'hsKmGYl8mJx-UPz64QaxpQ', 'bmb1.2.Z5C6_BpH.2.yJdjXQvgpoC2POPsg2XZOw.H6ytzJ0D-9NjxIMv5bYNqaypXF-7lf8CoZot_n8SGO1WX6m_FcNchv0bN9a21sjqRnYh1XvP02KtZuzC', 'yJdjXQvgpoC2POPsg2XZOw', '{}', '{}', 'bmb1.2.Z5C6_BpH.2..-2qQCB6Ugt4o7wtLZUpEyzZcakYMrh8sfKgLeumgBBDBgrf_Y65lw8GNU55wto2xPzCk9Hh0oO1KnoBu'),
	(15, 'bmb1.2.Z5C6_BpH.2.MplmYHnxvLwxpUsnseVFgQ._mO-yNlXc4-mM-kgT2449VosQH_0YiwfT1PsTeIhm_gz33Istou4MR14y0FtH0K_Fp4G2OWnM2bf2_cp', 'MplmYHnxvLwxpUsnseVFgQ', 'bmb1.2.Z5C6_BpH.2.93CklJ-2OWZJzaljXNNb_A.95jgris0jOTTbPmtZkDVVFchKhbobS7LoYLd0RC-m9aYTlXOGrdx4pQOFsllAWe80qukBS8qyEHUQ2Uo', '93CklJ-2OWZJzaljXNNb_A', '{}', '{}', NULL),
	(17, 'bmb1.2.Z5C6_BpH.2.RUHgkw1UXMJPZHHrklVWUQ.VQt8J0vpzlXOW7upzAbIu9cul5RVPSd2B4yFNE6cnmqL7BcR43rJKrfA9x6TuiAZ0SlgguADP8a8I3dw', 'RUHgkw1UXMJPZHHrklVWUQ', 'bmb1.2.Z5C6_BpH.2.6EgpOnOks18O-7jpBrxYbA.3E1Rt-4SQKk-VbOPhsF3PAIFTSxCdepgufdNrtIuDi3ClhNNmtq-sXvjdLgbrIhZ5AdgIm2CyCs3sr2x', '6EgpOnOks18O-7jpBrxYbA', '{}', '{}', NULL),
	(19, 'bmb1.2.Z5C6_BpH.2.e3XVIFMac8NVPfs0IT6szQ.Z-iON2vWWc1IBXGS83itvuflwBrSmPg7KtzyOo4zDkI_EIUYT_DaNGFCvUqZtF4VcPm30zz5P6LXZvT5', 'e3XVIFMac8NVPfs0IT6szQ', 'bmb1.2.Z5C6_BpH.2.qH_J2SuR-FFI1I4zLi6f8w.o9fmwvXhPs23h5KBJdSizBE3xbrQ10KOEpV4apePlnARTAEF8qibXFXESfDbVFnfPvu_fT1TjmAwQEiA', 'qH_J2SuR-FFI1I4zLi6f8w', '{}', '{}', NULL),
	(14, 'bmb1.2.Z5C6_BpH.2.GPHSEthIDL8YQbUcCKXRpw.QEBSrkKDl-Fm-Y0L-9tDHGQGDWmFDIouJ63dTzF7xQ1mh6Hfrt4Mcw8_NIJGapAEs_eWJ7Q93mD5Fa4H', 'GPHSEthIDL8YQbUcCKXRpw', 'bmb1.2.Z5C6_BpH.2.DCglyhp7lUaxnCDN6zl0hg.WeflFrLnfHTx-EBXYgZ5jW1a54PPBgW3yqJvpGbj77wYTt1NvMnLFzj-Ja_B0IxMUNSJw-0BCEbeCONG', 'DCglyhp7lUaxnCDN6zl0hg', '{bmb1.2.Z5C6_BpH.2.najbbUz5yyAjChAj2WcNkw.KcFWYRN_120F0tP72Rdg1lIbQGn1NQ4vPSdvlOcOV0eD4AHT-lIh_DHs7iRaehYQtl9gNdZTmKJBxTuR}', '{najbbUz5yyAjChAj2WcNkw}', NULL),
	(16, 'bmb1.2.Z5C6_BpH.2.95FRBcbAyFudOtvAwKSQYw.8XXTd7O2jnEtAwXROK7DKaDtQjuSChkZPZSEeSDMJapG2Bytt-36-lR6YQ8jzF6ZUz-opQVCs6H0Bvyg', '95FRBcbAyFudOtvAwKSQYw', 'bmb1.2.Z5C6_BpH.2.MfjG1ds6VCOrwnR4AOn-ow.yHZJoRFyZlUC8PYvoBr7BpKazV23MG0Nc98GgfgHaFHgUMusYyMESwJUiLC47ebazubhYf5aOb3VLL8H', 'MfjG1ds6VCOrwnR4AOn-ow', '{bmb1.2.Z5C6_BpH.2.AOn6bQ9lwaB-UUtT96k2eA.tEWT3_kfxMWMdUKWrGLiQ7g3q7DQWeGH2llGdxgQzRo0ApFF44ntMvm8M1hRUkJdv0BF8xpBHhtT6hkj}', '{AOn6bQ9lwaB-UUtT96k2eA}', NULL),
	(20, 'bmb1.2.Z5C6_BpH.2.ZOZH8pamyrCTcZGdzRFNKw.cXI3IOz-nobm343Jwinx7V4d0fNqvK458hoXzSQxQ7TnSIcIXC6GhtkIO-7wCZ1QiNazTxZt-bBltB3X', 'ZOZH8pamyrCTcZGdzRFNKw', 'bmb1.2.Z5C6_BpH.2.9231WEskPVdeRj2UvpjYDA.ciiMEp0OLTJaThH7jPhUpfVzBaLJO0fkl7Ph4YYYV4BOO2PV95gZ797PIjJMkemdGRruIGWwPBv3j9-1', '9231WEskPVdeRj2UvpjYDA', '{bmb1.2.Z5C6_BpH.2.ozvbRDL7GeB_U-Hf1vfHFQ.c4Hl5wpxKWmXN1t9B4WpCLts5NCtOP6vjmFToElIaXV9fUKtNdpi5dPkQj4UcRFnrrEXrR7DIdosEipg}', '{ozvbRDL7GeB_U-Hf1vfHFQ}', NULL),
	(18, 'bmb1.2.Z5C6_BpH.2.Dm-pzCsKcASC3zQafdxVEA.GARtERKloqBw2Hl1dbByhWu2ny4nKhJHlIWgOPt8XOj4X8i5E09pHoh9n0zQvGhLMd04DU6G0kyXMuZ6', 'Dm-pzCsKcASC3zQafdxVEA', 'bmb1.2.Z5C6_BpH.2.gw-tJaNL_AFWD8fyXyYqCw.HA-kNobZAz6Usj5yNGs8kVWBVxQTpUgrvKGGTCJt7xJpm3gD4rfTWehGodKR-VDOnwWzZvJjZX04UWO0', 'gw-tJaNL_AFWD8fyXyYqCw', '{bmb1.2.Z5C6_BpH.2.dFN3UIvns_vC0TUcaccwVw.sXcTbGFxQr4pgZNTSJCSB1H1yNI39q79LPOkxcd6CZLxAPuV_xpVBsgcbs_gRXSgrIW0NDVxTq-0lOGJ}', '{dFN3UIvns_vC0TUcaccwVw}', 'bmb1.2.Z5C6_BpH.2..mGkSKty77jET7gCDuiSMG6PZDqSimgrp9f2VTV9wuZXkVT0ASwUjRB6JLFClAZH5mqo3BIks2ujsaz9b');

SELECT pg_catalog.setval('bamboo.floor', 2, true);

SELECT pg_catalog.setval('bamboo.queue_id_seq', 6, true);

SELECT pg_catalog.setval('public."Record_id_seq"', 21, true);

ALTER TABLE ONLY bamboo.control
    ADD CONSTRAINT control_pkey PRIMARY KEY (single);

ALTER TABLE ONLY bamboo.edb_key
    ADD CONSTRAINT edb_key_pkey PRIMARY KEY (single);

ALTER TABLE ONLY bamboo.edb
    ADD CONSTRAINT edb_pkey PRIMARY KEY (label);

ALTER TABLE ONLY bamboo.fields
    ADD CONSTRAINT fields_pkey PRIMARY KEY (identity);

ALTER TABLE ONLY bamboo.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (component);

ALTER TABLE ONLY bamboo.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (id);

ALTER TABLE ONLY bamboo.state
    ADD CONSTRAINT state_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public."Record"
    ADD CONSTRAINT "Record_pkey" PRIMARY KEY (id);

CREATE INDEX queue_ref ON bamboo.queue USING btree (ref);

CREATE UNIQUE INDEX "Record_emailRef_key" ON public."Record" USING btree ("emailRef");

CREATE UNIQUE INDEX "Record_email_key" ON public."Record" USING btree (email);

CREATE INDEX "Record_notesRef_idx" ON public."Record" USING btree ("notesRef");

CREATE INDEX "Record_tagsRef_idx" ON public."Record" USING gin ("tagsRef");

CREATE TRIGGER bamboo_guard AFTER INSERT OR DELETE OR UPDATE ON public."Record" FOR EACH ROW EXECUTE FUNCTION bamboo.guard('[{"identity":"Patient.notes","column":"notes","ref":"notesRef","guard":"envelope"},{"identity":"Record.email","column":"email","ref":"emailRef","guard":"envelope"},{"identity":"Record.secret","column":"secret","ref":null,"guard":"envelope"},{"identity":"Record.tags","column":"tags","ref":"tagsRef","guard":"envelope"}]');
