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
    AS $$
  DECLARE
    item record;
  BEGIN
    PERFORM FROM bamboo.state WHERE id = '\x00' AND body = header FOR SHARE;
    IF NOT FOUND THEN
      RAISE 'State has a new header' USING ERRCODE = 'BB001';
    END IF;

    -- Every writer takes its rows in this order, so none deadlocks.
    FOR item IN SELECT * FROM unnest(ids, bodies, stamps) AS given (id, body, stamp) ORDER BY id LOOP
      IF item.stamp IS NULL THEN
        INSERT INTO bamboo.state VALUES (item.id, key_epoch, item.body) ON CONFLICT DO NOTHING;
      ELSE
        UPDATE bamboo.state SET body = item.body WHERE id = item.id AND substr(body, 1, 13) = item.stamp;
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
	(true, 2, 'wX6jZMhx', 2, false, NULL);

INSERT INTO bamboo.edb VALUES
	(2, '\xba1c71ff4203804fac759b322a4238099d9972cf47a2b8587665eb7ba89b5576', '\xf62c863190da448e2511e5753329642c8c04b4a060f846306efcd8d1b4d78f0d', '\xfe42767a891774025e12e870c87e416fc8ea1477f3b70a4b124a89eee42a8007'),
	(2, '\xdeee15778d9367344484a8b21a086df5b5ae895feaeaa5a113a8fbe41a008f20', '\xd6132e3dd3c3f3f31ea658b4f9101cb107e85cb2d59248122ce5ec745c8e5527', '\x9ad74e31a7f4afd04e449970ed6a7e5534dc2caf4614fc15672a3a00ad585359'),
	(2, '\xf455502f7f4c49e6c789e56c50dd2e9316f8628d266ac2060be2fb449aba1b3e', '\xd4a01d20668bd6271406bb46fd89336ce380d7b4486d1100c508235cb3cf1c0d', '\x6c7351abb1232f9f3921c06525d64f79c0b7e07fec716b27d85672e2466f4507'),
	(2, '\x064faaeef59e1f68d0db25411b6a9f7606f1956838410e33a728a92ef23a1b5f', '\x5cc24e3e02544e233f7b917a09b740e31c1bbf78e5c015ce8f4c7566305e7918', '\x98c1408c8fb3193c60cc7466c49ed96111641d38fda5d4c7924c40927a97563e'),
	(2, '\x06720615076c377105d6f96418f686c7835865915b3be23be55033cde258c37c', '\xa4003ef3ee41259f8d6f0900d7a1c83b075f30afcd07fcdfa195a037bb462001', '\x02688e15146393cf76922a11890a9768084486ae64f3338e34666fcaa513e343'),
	(2, '\x06e07b8a3530d98f5ee576a4af8cab1169e1de3f63b3cd1931b3024f0f805c27', '\x46e1abedc5f25d00bb74c9b006adbf67d043038863707dbb3eb131816d8a131b', '\xca496c573d873b305d0fc78613158faab71fe4c93a34dbe1c5b425216a7bd04d'),
	(2, '\x0cc4a15441d0adea9a955dcab072df8027a0d8acba4362c882f21558d97b0606', '\xd48558c508fe698e1b61107080e54d4c659c521b301b596572d50224644c9425', '\xfe17f440b4ff28ba3e10323cdbeacab89c5ba0ca08d2b8ed6ade6361a7643e4d'),
	(2, '\x10009ff9a7946755c748ffb2cd7abbdb3227f4b6c38ac5f080ef58e8eca8e24d', '\x3a4174994d49f69dff1ff9d850925a4b58e258bb728c10d9bfa50532d6413f72', '\x221bbc4c0526f8641c5bfea0f3e52f9fc755e368859eb66736aece462ded864b'),
	(2, '\x103fe7d13fe77c13c09a3a6fa653fe06350e49de9b4435f42961c91fde298b2d', '\xf2b1cb2d2c86e25b33cd10f1e60c483fc8527b368e4c2976346daf4fbf8e1966', '\x60e1b40d6d3f401da895cf3832e4993689fc2261c8afc63251dc082631e5326c'),
	(2, '\x1474ddcd967b30adf20b04064dcf291ae3010a0b20dea41c0622a13c2c7e7f66', '\x3e921367c48f816838379879af6dd5f698e5a1ab083791c729717120b1a1a145', '\x10f98e03de4827bac0e576f355fe1d92cbd9d4caa4dd36c0340fe8249b9a2c2d'),
	(2, '\x14acf2fd5f41ace573de29538c26dc25cc999dcc8eec1a5f22f1818c4106f77b', '\x9af2dd8c29f0c7669b0306a9651608b903a2518a012323eaff1714011908e943', '\x96f3d58cc9e1070449bbe63eefc9c73a0b1419cc0ed0bd9bca8c35c65ce60a01'),
	(2, '\x16643c2852639580462daf1e653fcf47e4709882b8270742d760ea73f4fba02e', '\x16bdc23a512d87a960eba391cf041a8ca5450826c22063e5cc5df3dd18c22413', '\xd089534c7be5cadcc17718762f394e2ef75bdf35cd1c79330c10cd3fe387ba2c'),
	(2, '\x1c0882a468b3a5040ec33a47e2ed02e90cf7ba1e436859ff5ebb22557b3a8233', '\x9e679b0fc3c16327b03e7a0b09977ece9f12d18edacc15be6c1abb10fbee3f1f', '\xec9d7f0639591c36eeede3c9ec7f62b251f1c92d808eea203f3db53ff7ac2f6e'),
	(2, '\x1eff788eddc353f63849c2c9a0944386b7cb9e14c5371eb63402be3b3f173010', '\x529e98bb28579e44ffbd1e485262f93f387fd262dda74bb833c78e2842a06621', '\x8a4c739d5e3cae04062ce11fb417d3821d9f7b9b819b3280d4008a50e0f34d3b'),
	(2, '\x20655b5ba6b43027ae22bf88410838eefec61baad3e24e3ce8f8b75cdad64b0d', '\xe0cb6ba19fbaa3ddded0c8a6e689287fa6d831daa81fd452e50c343a4d07b95f', '\xc685ed861e5c79c8ea258131b070c796dd4a61eaadde88c854d4c0188ed51412'),
	(2, '\x28b18acb03044985728f7feb4e9b759947ab277d7ea5eba5ea642a7a3bc48a7a', '\x30e8d2c0c0b6258cae59459556e27db3a3ef01e81201ec86c665a6db28702d7d', '\xfe46eb1d4d3f2e00e892752353f1516e0108726cb14f43802d56743163dad934'),
	(2, '\x2ad8ae3e42c4fff255bf39687ca393bb354ee893a2c73597fcd85d7d47869c0f', '\x0cdd3f5ff4ee2d21339e55d060b00607e81d4efc81b9081e8d880beba7204565', '\x4e57bb964acffceab2db1b078cd5d37c2136a5e3e838a7f1dc6581bd25b3b02a'),
	(2, '\x2c3657ebd1e9edb9fbfcc3b7f98974818984afc7908bbf661269257574ce5f70', '\x5658de39fcb1fde02cec04fbea5989165039c440c40b22cef6278bcc05f82e77', '\xf2cfbb2a212b93fdc4c130f2969ecacffc18bb16b307d76fe9dd2476ef7d9827'),
	(2, '\x2ce3eb29c4573d0f7467be72faf8a3ca769cf04aecf8be395dc58316f81d2c3e', '\xf6d8eb0307574e558aeb664f0f90b7f122e58048967c822ea0b79d532f496940', '\xc4fb89903863622243d8f963dce602b4b42cc1c68a975e55a622180272b7e17e'),
	(2, '\x30e9b98c0457f6c730d28281a0313129d2a973cc5cc3bc8b7b800c94cd982e08', '\x102aed1a49320836d1cb7f413f05666c1ccc26ed0495023e96dd09f4aa582405', '\xa802f4e1a262cd65463c121b37b3fc904673444bb5cf1f914b2e89d59afe897a'),
	(2, '\x321891522949fb64bd2c8a07ce6eec68acfa8c08fbf69f684c349bae546fd74d', '\x84eec93ebbf35feccccd241a42766f3054b3f07e8f09ae31c9bb66f31fc27869', '\xbe21c21617d2e9b352897e85abf1b530f77119a4cb8cc80fa2d84a7f1cf4cf5e'),
	(2, '\x32f01e6b159bacc314ba86e3d3ae56c67527649f1053709572a7361e934ce24d', '\x7075e0411f057975d96838980f7893fcd8ed473fc26daf5abbbac5363708c853', '\xda8f7bdb62780341b17288995f813349d78455e1e00fe5cbd3fbc2ca0dcd3934'),
	(2, '\x3648a820af2920a2f3c1c93c0a0c5ac2cf5b7e22eeb94edf2b6477bc9861b30f', '\x56ed11a29fcb3835dd7d9370b24efe3907720bb1a8505c6769264d96e71a972a', '\x8c5ab43dbe9d25d3250445a099fe5e431f94b78b213ae93cb5a7b1b1f43cdf19'),
	(2, '\x3c024ea55ffd0811667942d629ae606a92b0d5a9d378dc4ae49b92f480f3b96a', '\xe46ba8005a14082363b4cef3a1edec5894a99c446d4ccef835aafcadaf93900a', '\xe2e3233696ef6bbe355a670e1348b1b8bf017935b363ac962ace15131e9c6965'),
	(2, '\x3e694918b46b7faa296e1ce6e5810e630477a663f7c1ff830875364fdeed5565', '\x0acedf842bf8a0e7b0bf779ac0e05e5c3cf8be8ad2f38aaf6f5fbdda391d2914', '\x1cf5288a44cf3f9555251d1c139aeb1c76665492d674c87253bf3fd06e024d62'),
	(2, '\x407cdcc376bf05190017bf71048d1a3df8e59ee09649a4369a8ba72d4475b34b', '\x56e7e9cc83200d9cecb528913daeb898bd4692492fc3e86a889eaec40094cc09', '\xe46e5306db2cbc9f5841a9c247aec43058fd9474af9f84fcd93927bbacafef0c'),
	(2, '\x44a924bafd18ca2d867d7711703fdc0142ec1fb3d46af485fcee81425fad370f', '\xd8fd6f20bed87a92d9ee3e98fd294118d94a968f008f82e767f56febd482c172', '\x6038c34356f51d2f63b5eafe405dcca97b5edf2915a5ce1fe1ebfd8ba7da6d6f'),
	(2, '\x4c6ab2a32908e5c59c68c80b575e1808e20775a059543be42fd137422c970017', '\x40f555d8c55cb0fc0c42dce3b6e1eb13e8af6ff19d9fc48c3dbcd19c782a0878', '\x5a346a8715c491eaeedf3b5a01149fc802f2fd2fb73cb914f63b2ed22bff1c5b'),
	(2, '\x5266533ef758941c19706f672ee6b9be186e12d4ed1369c038dfd85adc06ff49', '\x0a324c4a37b2d2175e605c1c0e354637a16de56c77b628580c7f859ab1573d04', '\x28f11ee586c63000bf98ddae46f546a02d60af237f2ca6b2c82d2a9a7300ba70'),
	(2, '\x543aaa1c606ee756fa4b1af3e15008d4a1d7deb7704935f4835028e6fe44cf63', '\x421666b43f19b01d48d3f213fdaf7593edb5bde12f75cb160c4261b821840c31', '\x148da0bb084d1128132665cf7f6c7bb5194c03f391c807d1f5b935873b896a33'),
	(2, '\x54533e016ce848a5722d05db51fbb1ad8213b33ab1ac74888cb5e0d377e7a001', '\x1e9d7874b60b2a304b572411e700656b0e659116b81385a6802bb5408c4f0913', '\xc20e0335b49843749af64a26a9d9d8dc1b8bb8cc107207354803470f8673dc40'),
	(2, '\x5a07dead6dccb030226d31a21b41805809f78a1987f4d4f9424f54667248d608', '\xda90ea4a3ed2eac1d09bdfeec0b5e77e7f0206d33093ce4e6a441924e361f04d', '\xcc2781b811144d8ccf6a6f6c7b2a2c9133d6a50b792009f233be54a7c2d7dd58'),
	(2, '\x5a497106336f5141ef499710bc46e17ca4011efd66f3aed39d09b98475d6d21c', '\x740525016b55c14c8bdbcd6c8212e3f55f98e5e77c797cfc5cd08d96898f7b6b', '\x12007d586c2351b768610e0d8a3e6a40fe22232d495dc75b3dfb6866bc719322'),
	(2, '\x5c0c76ef53a93f481c1e5eefa1ef4a669bd3c559170286710d5d126814b78c43', '\x6ea0d1b8f3b5c50c353252eb36b1437296649fd9d51dea3a3d80aa2208165a6d', '\x50dac0bb6992dd3193b78c9a9c060faead75aff7efc57624c64df6db5167cf42'),
	(2, '\x5c93dd4316cac83ff3e7c6aa9d319821055769ef15566d39cd7a7c608a36c96e', '\xbc49452744bfc205494f13ad0d722a1e1d9609cc7ca335870decd1b4df57947a', '\xe64f7d71ef7ce834e8da5b8ad2184e663d52024f6bdd03d740ba5fa61932c323'),
	(2, '\x66d86d677507f8801fb7d2336fbdb68ee683b49973cfeeb45205f29ac8d9493d', '\x5495d9cb80feeaf36e5a5a8de9662443ea74d9ac98eafcb9c5f11be0c7066a28', '\x64a9d6439f62cd81c9a16264b2770d2264ba56b070b7ecd2edbdd0ba7e5fd23f'),
	(2, '\x688548d7e3df2ef934effecc39307361315daff2feeccefc5ff38b1e908cd94d', '\xa88d94fb838aaf13f6e112f73f2f1a9dd7b370de1f6c85b1065c67b252eb9904', '\x1c90fb620366081848fcf76e0c66bd78da75f21d677bc691ac6877dd35063f3b'),
	(2, '\x6af3e780568fc9709c7125c938ebab6654ccf03a0b5112831f5a1a1bf057ff18', '\x362c47c0b5c1de0416046ccde71df87838c797347e330b53a006742fb18c0061', '\xd0d2356f7fe136b6f02f4008f7a9c0f94c2b0966e88f1d7744296c476f674a0c'),
	(2, '\x6ea13ad576d9c42b2c3313ce70f56022903ad6e336df81b08f6916983fb8760d', '\xa2c9b7c06ac3b17ad9afa489e73ad4394fa808dc2d60e2c49a5edf7a8a31187c', '\x1ecd2883b1a677e0a8fc38f12b8562473e7fd7864a7fd09f6fa1322a18a5537e'),
	(2, '\x708abec29e6e878dad53fa230a1d3ba1a4f15d521c0b30c777d14eb9862b8269', '\xe00aecfe02683c98b78c836cfbcb68c295067846e6ec2be64747ea908b153324', '\xea471aad8ea48edfb09d3076a4508af199465c074806f7e602ad3a3bb70fad69'),
	(2, '\x70e90219799534faa2b34d2bc00e50d6e35c9d5572ca8da422e971d6763d7e0c', '\x2c9bc145631d4992fcb01ddfc4bd6553b6772610b484329c6bd344c3d811c157', '\x845a0444c160d7ab5d9323f63678da1622cd614816af1c50421ef269b1afb357'),
	(2, '\x70ebf766e4e39b8401ba3c9eb1ab36102c252e7c240170e17e9be27b96472f20', '\x1672079b24bca362ab6dcbb3e2c0228e9f0e3dd3837532e61b584ed3e2f5835d', '\x0aae211bb5b2ae6ec50c0033d3e6ef3139573750b38da70503846e5eb18aee2b'),
	(2, '\x72058732e6b47fb0e61428b43ff70f1294d1aad50828d37e82a800deabe85d63', '\xb0e330053e027a0981d7f3b9b963f1d167d547d8ef9d22e5e1a4a33cbc739005', '\xf07665cbaec36f781e97af310781e99d1f8a1a27441c766a35e1ef8cdb1d714f'),
	(2, '\x72175d25d58440c0350aef0bd3f4ddc534ca735c4953c657d4d5203777992439', '\xb47c7c4bb8b9358682e3312511a5eb90a1d1e482b1a3fb1c0a5ec4dfae92e231', '\x10e95d600ab2847e0f34768b288b8c63330af71c0cb005a50572898c60e77403'),
	(2, '\x72f15516681ba3b9cd878716f24867f8ca3116b23fc2c4bb01168f0cdeea351c', '\x7e0f01682f71d20c335e89b65f48453869e49284978bf42abc4119e44015d00d', '\x8e3415a3f9017559e18aad3ac68e5245d433302172722e3af9768e7f63546e0b'),
	(2, '\x742c59edda14a777f4d15a2773d1cd613daf6dd497171127963be3d73421f801', '\xc894972b50196a6cfbcdd642ab78d4d55a6a3d6e17d68d4bcd06a7bd8e5ed02d', '\xd627e8179f942657fb402810f3209e15bcd4f627d196bbbf940b5cc9f419f861'),
	(2, '\x769c8132c0904089706ad38cb0b6dd9bfbadadd59a7df04d17f3ce48372dc17f', '\xbc2dd5bf0686d5475c0fb436acc0782facd014b700a6db9601419a2afaf23b6a', '\x7a6bd0364b7a5ce1b1f3cff868966c490b4bbb682bddf83cc43874ac1015ca1f'),
	(2, '\x76f5e7965c9d8210e56fcb4ec902cbe5683a119fde508d2f34b2c1c809ebee08', '\x1c5ce78b7d449b023423887f1ed21fd6904b4badec7cf2ee8ffba30fa256642f', '\xda42da7771856c74a7c0cd906cae4c97b83844f35d8a01186dc8eef8b26f116d'),
	(2, '\x78896d1b05f65bfae641bdd1de7b8b1b9cd635ef3644412074d2fc2b43b97b6e', '\x7e21c4bf6f369dac3fd2c27bfefe1240936bdbeb9a1258d2a20ef84edbccf146', '\xb247fdf40a14df96b196cafdd223f45769c57cbfd2f55a6a07ac5cd43e188a59'),
	(2, '\x7c208be331e4a3dd9832a6ecd2857b7e24dceee8f1d289a71b04916aed6dbd50', '\x0e6c07e72ff0ca8d14ef42dd77809db8be5bb52ed000cd5c1239422d186d291f', '\xf8eaf030a6ea7e922d637b7b4fed5c8e5155f96ca31540eecff1a1997a2a2c76'),
	(2, '\x7c69c41f61e6ee7bffc0b12a53f1e24c9d4411353bbdb81534936e75a63fc605', '\x065b5d5139a365d8bdbc26ec9e41e1bf8ccec46088c85195b7e7d00de2ec7859', '\x58134a6309b77e5af0213da635095a0f2b8d0fe285f8d9df39f3e4f76c69764f'),
	(2, '\x80259c573d245116b599d5e2360478f273a8ce84fd35889e1ce85019c6aae000', '\x0ae34a97acdd42701c9183dcd019e1b9e764c4d558acba76a68263ae1a337c5a', '\x92d0b6a2bf899743660aedb50b316027f1186bc40586e9eb46344f06db407426'),
	(2, '\x80607b6fea954584f47e1e16a4cc0556d65828a26c2be27b67ef36facae13543', '\x3c6e5c5d4e1755961157f8631e8b211275dd2a31fc200d3e147ff49512feab09', '\x46d25cf0a355b393f9c6e15af91986912aa4491af05bbb8a3524fbba020b922b'),
	(2, '\x821d78110885abcd0be5a4255211e9969c710b561a17f1023d6f68cb02f15f6a', '\xfce7fb8aba368e21d3c91882a99d9775a9b08550786d6126276693bc19c8bc57', '\xe0ec2d9843030eb527c7c417e583fb5f28c56921d44c242c0cfbf034e8a13e42'),
	(2, '\x82732ff068027ef4fce685cd49e0641641f90cbe52ecee69cf99e9ec83180866', '\x52289bac2f70ed4ed893cc234564b287eb8ce68b11f8b6bb949545e04ea3e765', '\x1e71de2ac6d731ed2d6ca79ce4578cfe1049a6a8219ae85f7153fb0b06029c33'),
	(2, '\x82bc8162858c78d8e2f3bc97ea547be1dee8852ed9ac9c5a94a45bf689639a22', '\x1c94b7d918e45c818aa2d075f3a00cf2ea181895d80516d780009426d0231d32', '\x14dcd4113a15a02a8045b764923246c388349608cb22b2cf207a1cb991469159'),
	(2, '\x88af429fbbb929d120d43ccfbb9d217dd15020c429e7738501f0458ae3bb1f55', '\x267d17aeb4e11cfd5223aba02a77706d46821a692cdd7cecb6e74aff67c0575a', '\xbcc433528f94504b3fd7fccf95f7595771f93d94492ade57d74f7a36a1128779'),
	(2, '\x88e143b2c433d46e935ab8c992c03baeceaf1014cad4341b8da1964a1cbae160', '\xa88dbb0a963d02cedf7a30930e1aed0597fc640f8d3234aafcbc85909d9c626d', '\xe8212cc138267e21561ba7efe11e60471dad169303d32ee3b7a137685a2f1e01'),
	(2, '\x8c12585db4988f80820893a628445d3865883d236faadc9a7c6e5d851651b86e', '\xf822ae6b76c5242e63e7d19aa9f753ccf0c62841b0127e0aed95de4b1eaae230', '\xf8d3ccf76a2dae68e591e399482545f24117f767dec28ce1045da202fa87811c'),
	(2, '\x8cab7eec5d872d0e176f0bf841ad0ab7081ec4d777a37f20aa043d09744e1772', '\x5a337b994a53bcba824bd099e5eeb44e932d92f047f3250ece9ac368e2a74f4f', '\x804792434e6e693b7ea0f006d24456362f378953120be0e224252f5d118f9f0f'),
	(2, '\x8e97c90ac7a4422654b3d93d866a02ff23055c3bfb37af74c0d5c2490eec3a1f', '\x8e5ddaded504e2f15afd4d87f167051cab91b7a7ef77e83ed76e54aabf68ee02', '\x047369350f5c05b29aa428a10a31464a66edd0eda4df45baa367de7ca7785739'),
	(2, '\x90547d5195945f7f6e2c21bd690f6578f52c2b20428ae0ac66744ada95d1dc72', '\xf271deade54309d23e5e145d29b8d3bc8e5b5902ceb457a57d43a18a77456259', '\x309e6f7a40dfb162c6b32a06c549bd5c56cff7a4210c75402033c7868340e802'),
	(2, '\x943ad3bc3fdecb390e5db2f8035adddb10e498b961fc2f5ada064f0cff980077', '\x82d11bcee9fc85fbe6ba8abbcffe167122d5367f5d4e0b1db26ee099118ac727', '\x8a30cdea662ddc14036070803ccb209009d4ef84c4e8d04a388517927b62f460'),
	(2, '\x946c767f851e4bc2502bdbc321d68c6b992ddcb1be13a7ddf2bb8844d54a293b', '\xe885474a7362dbad17b70014f5f150a0b0c4e1b8eaeb2c69dee3602c00d93873', '\x2c82c6a69b53d37dc4050d215f696568a2ce5bf29d9224e8c2826f9fe4e4dc1b'),
	(2, '\x96023d2b6cbac06748eabfa9fdb9313d0608864d4761da97261ddbd0968c514d', '\x924cb6785bd58541534d4a8720ac997d72d0e77637ac8a1d85ee95b23365585a', '\x922d38f9a31a0ecf209938879b4473a75bcb5ff18a481b07cb78ee2beb24647f'),
	(2, '\x96ec3abafd5b94ae372dcfa08d68ddfec4121e9f2c88d4cb6201722448bd4b3e', '\x783c7538eb196a4447f299b604669e8ec05ae7b15c608d9d9e45f02830737c22', '\x6298ec5657163c50caf4dcb56ea4ab6cd719cb7c9b69860f44e5acf90e1a9c4b'),
	(2, '\x9aaa4fcddc47ff3774505e5dfd3b6d8c526c5e11b4b1a520e437f628afe9ec11', '\x3816e8d8ecfbf5bcff6a3f198ea06e3921071d46c02248c4b2623cbedd0fd406', '\x5cf9a59f93ab62996bec99085a040c08e0fe00bd5d2b2082717222a8b44e4e1e'),
	(2, '\xa23832dabe7ef5abd15eaa3900883161548655ae53bb3150e9faf0d0247c527a', '\x6ceff415d6a48a420a2a83986bf5e0cc8968e91865315f7bebc69ab893e83735', '\xe46353a0dc425fd5ee836b465124450b879755ac81a56fae0d04e5745e05f40c'),
	(2, '\xa296d4dfe19a7ab75055a5b1f517a6d16696d239c4a57b9918899b1f2da32a47', '\x1617f2c94a107f0f0cbddc861527cf15f84b213a93ecc96d6b9342fede6d4b13', '\x302e86c5673de1dcb7df082e4f1aefb081fc5fd75450fdbe04722dd662d76629'),
	(2, '\xa2e1d07470ce9da7e03004a6af92ae8d9c4e35276c10c9accfebcc3584c52646', '\x08f0ea77a45de8948b0604f3bff423326a50481119901489f50728f94fe8ca0f', '\xb0f0ec1b90f48223a989f28dc5a0107129ab58bca2c2ca098fbe7fd43326875b'),
	(2, '\xa69cbc5a71152acf6529d780f2ba3c7cbd8b2bdad8bcd0c1374ae4bb284bbb43', '\x42510a875b6e17ad30c078f922a1cb8237c393e92e87d60ebf32914331906e42', '\xc41e2918b55ef38af2128d8d123f9bc3871e7761fd17425eb0e3c80e42ef2e3c'),
	(2, '\xac19cb3df01901dc09589908627bcaaa2db635f597782ebed6e34df571efd73e', '\xfc1f312aa68e5a700e6e68e601b2c6d71a13244b9be4d15899d759bc386e2235', '\x7c49981b4db99b543493d3cdc9f6c291e32a207c8fe573b73ddf531a0bae023e'),
	(2, '\xacc18cc12b6e80a2a3b915da87373f2ada7a5f4196918c99e0418516508b945e', '\xeab61b7a15d69a9002b7ca11f522eee3619c1e3dbd7d12dbbb204da84b185d39', '\x8678f7f95f81efc65763aec7f9130ac0e11145227b4b5ae58d5791dd252f5539'),
	(2, '\xb01f58aaef4ce9d7957bfb29390cd9f970fe6b1495570e2fe72bab4545bd4652', '\xec70dea1fc2cac0c8bb3ad7cdd886a46303d43def0f3d78b3ec93a279bf4c61b', '\xa29bfb22eb116164ad799bcab3b5840cb9440a8e54fb5340cf5c877e3ffb2c5f'),
	(2, '\xb054b6036918153915a4128024c31e12c89a28cf334464603ab471768b407d23', '\x8e52d2f451053c82220ffe68b994694d977f6044f3fd869cdf8c3f538096900e', '\x667b3f51ca39e447e78d32488554614917035573613f9bbc5759f94ea165213c'),
	(2, '\xb05f3d9e7b2dc1d10b7d6540bf5c8172efb5bbb515b7b418ba3512a8b7ac3e07', '\x00cd7c9cd6d6358ae6801af9c0f8b47aac53c5e15b5668aacfe6ad3da52d8013', '\xcc86e92649f841190738c5637e1a1b26b07295368c614b7e8d9351e1f4c25605'),
	(2, '\xb4cbb96c0abb92aef430b642d5987f42b8c3aacc8843b0225e2aa4ae9ddbc804', '\xea5d2ff467a613b082abde1f6825bd0793b73c31a7f74e6a427af515a9da3663', '\x9828aa1ce958c6e136ec6b5ebf4f22603c4f2e9db74a4ae68826ab98796fbb20'),
	(2, '\xb632f4d4310c1cf439cc56dbe7003f3a908189d87dc2ec6fade4072b28c20120', '\x92cb32eae809f0547c793ab9fe1f29ace10a4099612dd3456e58f9aa5d9c5c2b', '\x861ef977399bc7d326b28774a53b733855da1b3075d483a738124e4c0610472f'),
	(2, '\xb8eede8da03200b948dd9cb41b1eef3cfb32f48228fabf7c33e5ceaa09f89d6e', '\x0e4fbc7802690964587af12f56682a64f9f9f30b7f24846c65b827cd79dea21f', '\xa23fb2a76c28d4ee4aa1277d6f8195584b9268e6c8abb913d64de33a13324e50'),
	(2, '\xbc0d3c4fcc476deee0925478c112c4d7fd7b2f4b2db7b327190f38e5a1d0195d', '\xb2e264f054ebf9d5a55f072d46c2771ed307135dd835003a1ac31b29dd5e6940', '\x68ee2be56f923bd9ec5a61eac65b370fb515d87c37f75b40c45785fc768d2d69'),
	(2, '\xbe6ab5fe81cac8f994d99a82b56981326740ce5a774120b4f18cc7d211a7ea6d', '\xf0879a813dfb90a1bd99e9e82e475599f8e73d40a5e709d0ea9cfa8d4e749934', '\xee3093dbf7f8cb5b7b58a8618c35d4fb6fe3b346fffe75d2d97b42391d8bf617'),
	(2, '\xc0fc48819a5a887aefcb257e9e67c640f76e175d8add9925fcb7e204df0e4713', '\xf4a835487faeed7f64c2af94b635b1f8f226aaa4fe1adf1a08b637b0fab2ae48', '\x8eb0f38de6a890a93e2d8e38e169ab8a26340318c7471ae07452100767179d43'),
	(2, '\xc80dcec4c602715b5c49ecd7de37434951decfb87442394c567afefdbfac7873', '\x8e61a556419bcae3061d3581502568579e7a6df715fe1be1f742a7e12c878254', '\x2ca7faf7f15d49624f573bb9f6b3943757c1a6709bec9709c8158a586d20595a'),
	(2, '\xd00efeb8d266a4f2f8bb40313f1d4d4055cc9f9b7d7a98de47a0c7a7e5b4c95d', '\xd03a7a3803287ae56bebadccefd22ec473a2eb2a585ab603f1f9b7e8dcc4ea33', '\x6298704093ad267801c58d2862fef4e48f1d703702a1b82fcc5f58412a23ab37'),
	(2, '\xd0918c0b925c1f605305d577c3353d00722f0d8b9d0b8b1e922057ebdfd69246', '\xdadd621b2eff80fe6623272c65d64fa620e9aa0a44f56c62bdd7f6070fc39800', '\xb6264c5677bba4b30fee9a94f057709e7a2923402598dd238750e02bcef8fa6a'),
	(2, '\xda2c8c49f6675abb4734551cbef85f418dbe6e6f142233d14fc4af87cb091478', '\x568d00d4007fcba1b5e608bec27a4845f7eaf5634ff58fcd457f9c3f3ec28172', '\x8856e9e836678702863610d924a7065c7c143023e35dc1d4ceb3c25f4b97aa78'),
	(2, '\xdcc6f6f8b86254a3ee646fa61deec27583a653ee4952994f863b53af381f3c7e', '\x9ef8f0e6f97d5a92b5bf8e7e7d01ed39a2701ec2ca5887e539c4fa2d776c794d', '\x08dc260138efa4f6f26478ee6fbb5ca04aa31a7bf6765f1a7d0d0de528c4cb14'),
	(2, '\xe21beecc32c5be72d588758a214d78fdacdecf73a5217a151ef431f40fec3e42', '\x3e66eaca74037593819eed371ba3bb702c5018462d86dfb4414d2baa2f29211f', '\x9676e72d3be2b06c5033d800d11b9fd8dc6a092f2e5c8066ee9203e822f89178'),
	(2, '\xe2972b0c396b7145e7f73c73ae0ee4016b8ed3a4a3143643d76864eec5552537', '\xa804f49980545f143a77fff8e6c1cf576f4ed497d496c753591c0005556aaf11', '\x926b1977fb714127f9cfd64ae8160d09c1f9b21a82f4f8928ba26aed6331a62e'),
	(2, '\xe855b17801c5e5aa42d3ffda387f8989af7ca33efcb766e727150d311ecf5a26', '\xb0ea7209218195cc623773117d088adc90b048af8e7d575b496517e6523e002b', '\x30d7e85b56b5159a2a022806f167b831518413000331ef57a87612149e013b66'),
	(2, '\xf64b5658322e3971871346314ac2fa0e33d633de8fdbd4ab7d805646dfc2103b', '\x464e676b8df8f3ef724fd4b220d63035749f46189ddb98db3916753db89d7935', '\x5272e79a474894c06119d9c4c3f703ce6826579220f9d092ec747976039b976d'),
	(2, '\xf6946e69a33255fa7129ae7e50cc597c3a9e779e3b82c317cf7a75a9344e0e00', '\xfa9a147766a7d068ef7977cc55028419fdf035d956271937fe2bd7017a101c17', '\xe6f35abe91657c46689c6a58dad916c3f95d474bc3a2f6cf5d5c8f0279558702');

INSERT INTO bamboo.edb_key VALUES
	(true, 2, '\xc6ea9051367b8d2c32d1720b2cece23461089347ef234a61c904711f1b28d43d', NULL);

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
	(4, 'Patient.notes', 'Un3iclG3GQ9sLXn7XLzMug', 'bmb1.2.wX6jZMhx.2.Un3iclG3GQ9sLXn7XLzMug.b4bUq0S-ywzAVUnghysXN8YwFNyhq0w1CFDtESoFQ7vI21fz2k91exkgZezdMGkpk8Uhbdc0N_5WwLg3', '802'),
	(5, 'Record.email', 'L4pqR0Ef8_1uFgyXQ92I_g', 'bmb1.2.wX6jZMhx.2.L4pqR0Ef8_1uFgyXQ92I_g.9feFazIR0dolslLrDuIBzI3gPr6ragYGGbGAqExHAIYSfXCCg06rHEqheRnWZj5EuDOrT4OpQH7PA2gS', '802'),
	(6, 'Record.tags', 'vyLcU7E6NBRGZxd0QC5aYw', 'bmb1.2.wX6jZMhx.2.vyLcU7E6NBRGZxd0QC5aYw.GNafUj3hm1x9bQ44Qse14kWppy3BJCElfnpT9WiyEQ7goeKCHxKouvLL8qqzWqXn3zVbC0YTTSiJ0snG', '802');

INSERT INTO bamboo.state VALUES
	('\x00', 2, '\x7b2276657273696f6e223a312c226b6579223a7b2265706f6368223a322c2266696e6765727072696e74223a227758366a5a4d6878227d2c2270726576696f7573223a6e756c6c2c226669656c6473223a7b225265636f72642e656d61696c223a7b2272756c65223a22696e73656e7369746976652f312b756e69717565222c22636f6d706c657465223a747275657d2c2250617469656e742e6e6f746573223a7b2272756c65223a22776f7264732f31222c22636f6d706c657465223a747275657d2c225265636f72642e74616773223a7b2272756c65223a2265786163742f31222c22636f6d706c657465223a747275657d7d7d'),
	('\x70f68c94213ce300029f060622a0f86c7ee91a90c143aad256cd714716b0ea8a', 2, '\x01c9925c2deaa330e49f5a9595d09eb60a1306f4e7067c68bbca29b70ba4eb5059e4690185987c287365d7840efa42543b99ad0928e3233ade894b084dac77338e89194f91d53b501099fc9805d504fde6066125086c3cf11d3085dc42fdaf6e6cf67e6434e46118289c7760f3f1f8b1755aedf420a2ce6daf72c85249'),
	('\x70f68c94213ce3000d141f38852c3e229fbb16f3da75313580b7c3c9817fe7c3', 2, '\x01ea543eda1bb85680625b2f53a443d6c7da4661933f9e68441cc865b7156f9429d8168d6a02858499a6abbf5ddf84bf71ef6e682474f1661d406011d9d912472f95949b695e902ee489433292ea05f318a82f6acb345300412474e24122329909ad212be4700ff10b04107f2a737f545a91597672e72e7a4c22156474'),
	('\x70f68c94213ce300107b01efec59fb0ecb902c5b6f5984bd174347b89db0a748', 2, '\x01f63e2757bb93050ae366bc8c65f9a4f0c5b2d8c62d46f312c8c90c611f8d836be3c5e07d48d1e38f8b23bb80a05c6756cedc50b8d9502ca36664ac113bb7047b5251def9fd058f836b5be7ec8b5af2a06fccee6161f47178eecfae6bc0db4fcb4abbcb16b3bb18c4dec9fbc7f25a917115b9f2eb22fa4517a6582388'),
	('\x70f68c94213ce3002a8091dab824efa1d7cbf935451b934e5b3bdd90b04b5f73', 2, '\x01bad3b830185e428f192d8e1962f1b4bff184c894157e100c29784c2956751aad18b6927c8b8b265bb8d1512f3bfda90596035e57793c8288a927614fd4891e2a622220604da33a36aee46c5dc2de2fea026e5d3b28407569cfadaf211b8626aeff34f1a6e8bb0589673d25978cbe7eff3b38eba797533643c0fad027'),
	('\x70f68c94213ce30040dfb220ca8ac26afffe5ccbc08a2b282018886ee7e9721d', 2, '\x010e9e1d4c7dfffd3d3fd469a626ed3a50e22d85f2e8aa54a19ebc7db4a0a043eb35210c5ecca3e0f340b1422e551e1e67a8e410e2315ce96a8fcdf0e7f6419ee669865f879d2818397584cd22742c5f1be1dd8dd1b88ee993c27b9f0ee37479239a0cdce80e6452768470e71ccd633191022de16bd5427175ce869bee'),
	('\x70f68c94213ce3004994bcf14f6a565914a0d9f7d85362f2bdc767b44590d3c9', 2, '\x01f4aa1df1b1b939e20a4af86d13c7fb43ff60db05498fbf847d8b8f47e1ae909fe4deb911e3fae53bd08e349f4375bdb5924d9cec472d4fbf3e3a0207bedeb83dc816d1b16295cec09062647c6f3a6b80a896a3e3a16f63760991fc3a33e0bd9b41029d1481aa3930c8fd250568d046181a3cee726d7d57387f290b9d'),
	('\x70f68c94213ce30052527a1523beb34e33d5ba9db5c162a791d12319b36e269e', 2, '\x0156a250c7fe68d48b0f15dc61e836b26e76841e2ae82726a5ac66fac0df1fda23521e3fbf51609293c05622cd829aa11c9c79ee42a66b4c881f9d3fc810fd8567b4a507569293385dc8ee031fc2629fff81e40f6aba7b31d292d4edb865ce5eff5bddc18a3ba755db2acb933b43db297aa4af783fff8c0d0b06228fd2'),
	('\x70f68c94213ce300527d2a115437a749c9d60642523f2415ce7999c1afdba3de', 2, '\x010f4a939a984a2f552286f9b84a30eb488a3da97f7e8e87f130f0d99e898689158c6ede90e57b6425e96a55d72ee664dae750c3d2861a79f773489cbdbd408d4995f62b6bb650d6cf77ee01056e93d3f23ef9cb84c20dc8fe1d1f53790eebcd27a9c5d07e63eae2d960a91f131d81ab4ef84c996c5594d3ad49cc4fa0'),
	('\x70f68c94213ce300543cdf753d83378efc7335bb910895abdfb78e9f113934b2', 2, '\x011a7f3516e198f95248845f4935eab52863f38207b2e99cea89effe52b7b4e61992af37327e4467ef6e50a547de7352504f62c07ab11a99f6a0a0c3db726b0955ad22b1f26b8be7aff951ecebbb22ae02d97e583e0d766c50c509fe5f43aa009d08685cbd587ef9e1ae7507d3ed1a95f02c2533d17fc5b9408da7cf8c'),
	('\x70f68c94213ce30068fb0748824074a18edc27dcaeeabeaca1a371a2ecda1b65', 2, '\x01f64eaf10af4c511bbe69d8716532c603c95b5500dd301044c5bd6bb08705691dc09612674759dfd26586eb20ef4b72861ad1e3cd7c113de88de37a9426e665951798de9f39b6e857739cac565474c4efa7bf2c190310961e743ac9f5a14e7e31cd9fac755181c0878ec810ae4644e18d39aa1ba7c0c412d748095721'),
	('\x70f68c94213ce3006ce5036a8dede3ed8fdb767b13effca0eeba1f7e23ecb7f9', 2, '\x01c84e3707ccdc246b90329ee4b0ae9df34fef885ea3350be39c272615f6efe0c8b082b52f3b192803298017c158fd8acbc3a4eb63715bb733b3684b7a5942f7998d7cf300029a4cad12dec34bd840190bb486e8fa452b194ca259b1402a9d461fa3af1ad742a62ff21bc0dc287b349e0908009af8e95c29a618895f2e'),
	('\x70f68c94213ce300041e378bb742c9e833c76cb6fd81bf0e6bdd9e91bdbc24e7', 2, '\x01a8b4458d89f891b776a2c1637cd9e590e31d4ab7d8067f712ac7607406c520d71f1d6d19497b864f58d4db12c6cbc0c885ecc901968b8579a45510437e41cbb6ce68653e2452bc53f226e4f1078bd04fcfe529ae9528cea29e6301f9018aa25a47db7727f5a8b8f8ffb8344a97044c1561b510abd5c1cd3faed9f806'),
	('\x70f68c94213ce30048488c04ba211459fb2cd8f6f84ed8da0b2cebe83c9ebabd', 2, '\x01b194e66d7067dd8016f855f0bdcedf9f72f94dacfea72e56d7bb77a7b707c61002183b7df7b560e41e9f7086b1802c23d735980022334dc975196435581229189932adb293573c69f17b3209d0ea0b8d8a7e8e9283fcf1c3750987d41aeb1ce37f4c23de5bd354bf474d87f3977e65a7752e23ef8202d44ce45070ed'),
	('\x70f68c94213ce300527e2b08f0d88b530764254b8b0eb7abe641dedb800179ce', 2, '\x01526a1bcc453d16b0eb03f699780d508b86669aa4b9adb24499a58391fb425db1b5eb3f479e9fad80391a4b60a3e12a646ad68f94b73e741425da652ba0b5d0c26e393ec1b3a028fa27bd88f64f59b67ea125af157afbb512a55abac1680ee021bd5b2cfcd075f8ec07559c346fde3d214578b9841dce5938e220f753'),
	('\x70f68c94213ce300829214b57bd7c3f946d076fb89cb3fd1205ecb9a9e6842a0', 2, '\x01f8897a4d29c05ce09631291fe7d6ebdc345fe8fd7e0943d7028ceafd7ed37c881b10b30c5a787d25ad2aa58a7661e206196b04bfabbce7f1bea87cec7d685e0caa941c0f7c288f0901a11790622a0ee08ce6d1dbbf703a6004772992b07be683a8df0521716b7aeb98383f11135dbc952ff22712f29f9fffdfbbbc72'),
	('\x70f68c94213ce30085a80b7f639a5561316bb82c573ab5888969fc7658e89beb', 2, '\x011600c5477f3f3e84762f7c3cfa4e8cf856e3a8017fd7b36757e3ec29891d76db905a4d9834a908e4ffa32560587d5aefde86cc221aae667716659478505d7eef525e48499b807f5df97e87dc503026605573b08d73cee37c722ebce9e901acdbe20f704c782fad3cf8889683bbe975255d5e6ad11666caba8573661f'),
	('\x70f68c94213ce30086d7cdec38176ac64a7977214cf328ac536535642ea84653', 2, '\x015550d76c7037c31ecd90968160e2d71169075c4163373fef4641a86becaefd7c57b8797449188d7c8374401854b8c2a2ce858fdb35722b31ca18e587bd8a5d51a777071413e3ef241fbb9cfa90e0fe7b4722abb59a8329dfd41d5abd2ac71034c7c635206c3077c86adfee9bf6b79027caa5e53d574233d591fd64b4'),
	('\x70f68c94213ce3008e51161490cc9a169a8159b4ecd6b35c3adab48407e8c367', 2, '\x0152b243f08330aa6fc05f6c1d5ea37bbe611191f9f1a02fabe96752e97b4c91c3fba71e4d65aff77140fe21c6137b36019d7e480764d74190d62d8c030b5447ba72815ae09e5e26280fedb4624fc1f848e80fc43a11a103912b97fb233132c388e39ba1e3ea27db17793e4c5d7210352f7fdaf6ed69be27dc9e5956f0'),
	('\x70f68c94213ce300afc64bdcc02802c6435405a320c9aff563fd1fa8344f5afe', 2, '\x011a9d138aae932d1a2b929838e9ca9d25f71a6e327b51d1711b0ef84b6d8fab68f1019b9f04f7b81baf1efc846464d128cc6d5536633ad15b95852cfe61ef9a042c064cf9764beabbeac938a7dcfb00013e342df69cdb04512c8eaf0a2dbad635965b623bf1901d5af549edba9348a42a4a546412e2c91bec1c296ca1'),
	('\x70f68c94213ce300b8ea50a377ba9fe42b6c851b5d70d9fdf9004476e6abb5f3', 2, '\x0113effaddcae169cbb28a091c7afb3fe876eaadb77595efdd17b1b854a8f523a69eeb1fbdd39db6e5eab769cfa0a75c61b57f731941b4bda2622d40b989c129b6d0d85359b615b2ea49401b4e00dfe6de5558825b5e6d0133c9a97e0d2b3dc5979253c31add9c44cb682bd6d1240af43f0878cb9a32255708ea829ff5'),
	('\x70f68c94213ce300c62ed47a527eb82e5a3e004e3dedf589038a9e4fbb484be5', 2, '\x01b2dbb861cda69e5fb817c83583f94cfdf312558e95ec5b6004f450fd9f8c272f3e34bc1267ee2ba7387aaafc7b83df8f4a64502f132899a1abbf941660e81ea9aff8a0a8cb29ce602797f6a0a2df4a951e22729fb980ba978ef1fcf485e6adab4f91c3726e8827515604cb63470396efbfdd7f48d3d17c6e890b6955'),
	('\x70f68c94213ce300cc0c1a1301540c6223892cc33efaf774504bd9baf457c369', 2, '\x017a77e062e7085eb89bca385cda433ab01d52b61770bfb6ef02788ac7199b8444dcb8e3534767af2961b86829b486df673aa22c4db162acb4cde86e8dfb6e55c63f19f1762e7bc6ead2a97c436aa1f8b1d2d8176b87b62adebc203d7f3e6ca52e15316000e3bd518e06b6c29a1300664961261192a66097cf62f703a4'),
	('\x70f68c94213ce300cd3c672b8c043aa3a4ad35c1636d8c1dafd4cdfc86224a7a', 2, '\x0166dde6b1d380b547449541b4812d0b758b9c8af1b2b20c0a4171f7977032b1e7f9c05015c983d6ff103783345a048d4701347a86ae5a1669cc4ee0e3a1abad57fc333fc0b34059c8ee71e8e351a85653dce8c2532055644c52b8e4ece194c9cb7ee976ea2a1e687a3aeedc17ed2e85d95a312112a0cbb0cdea261ca1'),
	('\x70f68c94213ce300f40d4d448012d0b508a68d63de605233704f7e6fb86ffbe6', 2, '\x010733fcf60d1bb9b49ff09ebc9b910997a2064a3921f95b9aa599cd5449a9ed120955fc375ee81f5abae001463cc89904f66f207bef43f59fd148c22915d655a29132f212460392f8e3090710fb82190130f649c8d26e83a8e8f93d4303ee390b946d95c0e17aa661fa955684f997725e504abf711843e23936dc6e22'),
	('\x70f68c94213ce30111be58f1543755f7fa11a62f1490aba5ab2f8ff3160de211', 2, '\x0115347bb5e935d4e6c43a9a11f6d2920328b41c0c6265324077794f61d2d483e272072e5f46ebb198020ea1ecb0f2f6935ef6a0680b71ce346a6a7a86df0dfdd0b73d0b72e9de0ef7f8b3488dcd9f049cec0894db48b337e55900d107'),
	('\x70f68c94213ce3017a2c1ee990972069ea9728efca51efab108b51d859c99ec1', 2, '\x0174a841ac0bb209a7b707ba86e82130ecaed73ad221b13ca7eccf34b9376d1a32a9a3a87e3f3c298fb8597daf40a10f51a93209fa78691a65a4072645425130a2d3a9101996cf8f20445044ba05ed685468c1d9b215fd858e51ac3268'),
	('\xacf71d9de519d000070ae11d0fc96355258e7a7236ef4fdb840eecef92db22d6', 2, '\x01ac3328404f9692afe77e45c1662c91a33f351996fd4aebb4130fd7c672004237b85bb2eec685f6a2ab6a10338ce8fdb5c8f5ca5b32ea8f910603e7553720ade19c82cd0d5c37d836047227416ab7dc72fa823abeef327c4761f3d5d729c77ce518a366ff3d7af525a2c20db39b6335450baca723d5d75837c18e4c06'),
	('\xacf71d9de519d0000fa8d333fb5296126baf4809dd58179b0cb49d0f1896d7da', 2, '\x01c049457b34f3156e7f2b5e321cd622bcc77ef17fd00c058becf914fd662da6606fb7db28e7998bda706aaae7c96e83fce2a37ad7d9f81fc8efa7dc4894bf3ac24f6364d5b9dbe5e57c6648cf2442eac45ede3a5e26b964ad86b4a1b91be882601647a66bf9110b21e9c8708fafa815c77223da2346e92c101a8391c0'),
	('\xacf71d9de519d00017d8b8320a527ec3aadb8ae788fa369af91923cb9410bc52', 2, '\x01cb627a86b3c6d82eeed53e24096a5c1b773f6ebfb98f0c16aac02a998f9642a82f84ba1e76924f60fefcdd7fa8fa143141f7a1a20d931178543d1c88feae608e50c0dbf01371629c701a286b32a5e6576ebfc2b252d8b41de295c03f4ea6a399d2417d2f30f9d27a81c8879f6da7d9b2038203420db3c7798bf71c19'),
	('\xacf71d9de519d0001f1e0cd1e6e0312c3eda287700d1d924f1b1750a77230dd6', 2, '\x015c96f36c192d6256ed35270950b8508cf9cf633a1b6df09b69f9178fd368f7a4eb9a287463932d48e274ff15e6951ff54eb0f4a9dbce72562bc7278ef6a8d96e9c16dc776774f5039f487efc4ebdef34ce615204d00c1c79cf63cf1ae4dd4a495fccb77a474e83cf9a83d9df9adb550656f11722fb286b3901034193'),
	('\xacf71d9de519d0002d1f8bdceb2ac99b41ec4ddacf919fc80d4963e521411f32', 2, '\x015a2f7b1ea11811f44d097763f870ce7f97c00d00896d572fa4590f0d6333fcfa696ceb98b3af95c7e845bdc1cad116970ff2971493ab0b39398fad9a9e83489c6d3de7dbb77e19c014e118b49a459c1885805b23de047a330039e51dbaa4f06bfa7508b34a85fb5afdccac86bac73bb63b834adfed185df5b8da1295'),
	('\xacf71d9de519d0002ec7ef499365cb0a8846f02df8353b905303c3bafe9d87a1', 2, '\x01a4ba5784cd2ed8c59e4c0681e56992425c11f43a1565911d215116e087f795852110f28ca53b3ba2eba933e3d906aa75224d68405fae7c8e05dd46681cf64b063394eb3796ad4ad092dbb85a7691e4a4345ba6032a9f36dc89be0595bbc44bf94f4d957fcb434b6350592dd06d7b7a2d2eccb34e6fbe49c8aa56c15a'),
	('\xacf71d9de519d00036322cda48eb1e9411edd8c79e825469372bd2d2ae9ce6db', 2, '\x017743ab86fae3ab5e61fd9a933945ee59cc262c0f70e8e6940c8fa61a4ae36af6cdbc3deb031968e59a6d58745360c608ba9766e75bfbf433618d821f80162ad019c7a8eea4dd25c399c78e75f680c3ee4a95f6da2a9e174b8608f5bb355421b1a6cee421a254b37b39b5afff099baa290f0b2a134752500db6cd2332'),
	('\xacf71d9de519d0003cb9a831dc605c905ba3aa650fc07d74f54a051e44649a4f', 2, '\x019426ed5745331d06bf420f7db5e5b93439479c55138b5176c0354485c8ef22d9879c2f91d2445d6aff83d0d55df86b1c1401a5132b8d02185172234c42860ed2c6a3ca75dd231d0ad52d1cba5a441e32fc685d42099990ef5890eb131efe4b59e7a62852eda4733dacfc2ec40e3748a619b0a50054881c2a8d160c0c'),
	('\xacf71d9de519d000498f29b66cf46fe31dd7b7317a8a5854686d877788ad889a', 2, '\x01badbd1fa8e8393d2bfc97c68168e64e304393bc211b81954815408ac55e3fd16e6dbde85164a58010bd3341cd7a349a97b5407614837f2375726afd25c7a5fda012b000a2d39b8300bfe573d6ecfa86ab90688aa590a6d694ea6b633b8502a86a504bffd9918d1c5bee11d8d064026d541ab7b70b3f7375766acc8a2'),
	('\xacf71d9de519d0004bb6c3cd121cd670b6dde88fd615b4b9223abb97f1ef39c1', 2, '\x013fa2dd3e0e43e2e32d17495451b39cdaa523a19f7dcfddaffc884002a73f8920289831e6a31e0c016345ee030252404edc760534b343a37f95d26b165861ac42504368751db68395d004fcaa85b015fd03e60e0e45bb358c78505c5d24e473b46e66500182f2e542d126cfb491358b1915b83b17521e1621c43d8dbc'),
	('\xacf71d9de519d000506585589100fc00c0e6277560d6739c143eab6a9e84f8e8', 2, '\x0110e5c493a541d3d1607dd39f2600e3bf9ce4624dab11c987a8bfbf94ff18f8f27ba717ee5149dbc19ee0115dbf5f07509c151c3023d95db5e5fab3cbd65f8241a6ab0dcf0f6118aee43b83f11c18b5f2e4f56d7ad0fc2300547ed2a04b0a617e9446e7fd4029ee09e9ef107845a6d4986d0fe8ae00a55f8e579e0b4b'),
	('\xacf71d9de519d0005c0099147dcf5c1a4a1028e87d68a56f933d9b50f6a89b57', 2, '\x01f4793ed1a60ccdb995c1fc58fd61577b21048f1a68772142a01979de9b26498df4a72883748274cc7d45ab1c7b88c8284c480324c822d4777eafe306ce787cb1db836584027143ed94f1422b0857bf55a1bcdcfd78b7016ff40f33248107ffa3cb81346fa57a07c442c78a51b9e7437fb3e40acfb0ed5a9e0470f875'),
	('\xacf71d9de519d00070d2e6bb848d4125136fdd8e680362865e3515c7a35f2eae', 2, '\x0125ace2aaaaf62a269f5fa0e885ddb98fd33181d9da2dc6ced4b2f8116e8b6bce02a46b0c337e897f8ee687a1b2980e3669188ed6bf8b167aef051f26b9ab60978b2aa988f2885fdb1760e24d0c1693d55a0126b1abaebdbcb7551a349547a41bc94b286280ad68533d6222fbe19d0f48dc42358143dc7198ef21a38f'),
	('\xacf71d9de519d0007bf569036eecd771feaa17030b65706f584511aad485b62a', 2, '\x011cdd7ad43f5b871e8aab0f9021da5a658f7d06eaf6721438a85f834d91700e567e644bd91469182c79b57830b08b5d4fbeb1e7d81ad73f3088aa83ba36f04178c653d2f68747358c3817d381b8aca0314af76aa51adadddde873c4e36af8e619804588c7df84c248eb29ef8d14d3a641701a6192ab822377fcf704f9'),
	('\xacf71d9de519d00080f213eb69c9188440606b79477697b1290e9a158507d74e', 2, '\x01fd913322e2364d0d271a29219bfe2ec8468a3d450ed23d56154e5d47dd5e6ea5b878df55b75c420d94560d4ce222d6788cc8527f1a395348afd3c0821e135832bc41c0dd74579ff7029e61c003dcf80ee45889aeae68b93d2d59bb4885aa1e318de7b46c8ed155cb4d7889644cfcb3aba56ca2c0756eceb4eae170ce'),
	('\xacf71d9de519d00087f8b35fccdcf7cf7f69f81ec682530f30c0e09c888c4cb0', 2, '\x01e220f18f5fdaedc7729e2bd1b73f78e93f7cfb55972c0368eb8f75c64aa449fac377e95cd0b89ac27b6d18969f78e5368a7e70c77fa9bc80a5fc36b5d869118a778b24d192aeb22c4ac97f81925a09612e00f7327669f80352e235b43513132c1328aec02d69b9720901ae54120a8b739e76a05c5dfdd6221c329b72'),
	('\xacf71d9de519d0008a3040c893e6f4d5c2133cd578f75cd27a9e235e3dbb3336', 2, '\x01bd8fad95769a1f4da7f1651387854318c0e68499263bb2b3ce10ef45cfeff7e933b2548afb645539e246151e583bfe579312c2a96a6bf673de362f45c45d7d8a7afa77aeebdc1ba1cf3b441af335afdc4e3f952cce27ecc84ee882b83bbf5b84829e7e964e689f21460ea2ef2ce463750c5b0292d6a6223ce374329f'),
	('\xacf71d9de519d0008ea55b7f7501fe157c078777b36d8bc7110702ec967005c7', 2, '\x01bae66d691a478cd6a8874a2b4770f3f32dfcfc25f48987fb8fda1be217d9adccc5279a3f72c835900f61024f27abeb6159f267e2dd2b585af063341c7e0b2d626c17e20dd8c71cfcee75665fab284806150c2f7e3e9bcd6a2ece7de082ab011aa993558b9f7008b7d97aa715059e3ad8b65c9905ff5154cad02a0ed5'),
	('\xacf71d9de519d00094b264eae348b0a4be387cef0525390aca6176e516665b8e', 2, '\x016c53611dc30617a52078788d91fd924f9ee39394f80b7bed817fda8a3aff8e0a2e5e824cc4feb32176e348fe2f0b8ee30cddad03c8d0a39f3d996e8ec7b874e227286e24ebb89ca55b54fac221797a5c1ac73e4ab3296408524133fad6e8fd0101d8611b118fcafc59458325ac2892ad8c9dcc603483f05518f24d83'),
	('\xacf71d9de519d0009516eba3f2831116d271a264b204dea026da65f82d270ee1', 2, '\x019aa8e3f13e091000846685e6a895593a7963102bef8e2729b054bfd09faebc94b4cfcd5a6252d3b21c019d7d9db25356eec69ad69f9378b2187ef203b97362496825902b0426466938e85e9a6bbe5ee6d57f263d63917799eb47166d2aa1ef715f33c02519b1150a9f49ee61c3106a4868d8200bd15bbb05e382b120'),
	('\xacf71d9de519d000a34e8e589f3a700486fd2a91a7ad0c486b9c75e845432f08', 2, '\x01cc277e341dc7f649c1e1a290b8b366e5ecd8ef6f4034b744970a99119ecc144b522383d074c69c4b27500c7c7012705b05e55bc4db17b976eb6b3c44ee6d4b437a113f9be3f669d08290154f57e2d8d909b24835ca2b56120d684891af3a0ce21b98aae34e8f0a08d917f7ab9ebb2c798933a6de3196c4690f465ddb'),
	('\xacf71d9de519d000a35b4e8e454fc045dda9d17ab4f278ac5c1de06cd8639346', 2, '\x01d3e3d14e0b5a47f3be0aa46f2bc8e5f31ef5b5564079db9c06f5782231dba239ea87bd618b69853c4d90f5e5cfe96dac3db4700c83cd0ff83794c01425df6391949b07bc93515b9c369d2d660f563503ae1d30a18fce8dff4e0d8475738fc36e2699392dd79773f80c29e2bfff76be2fabecae7b6d45d559b026c7c0'),
	('\xacf71d9de519d000a66ccbcf87c9d933a89fc10b2bbe6885c0fb7f702070ff2a', 2, '\x01194ef03f814a89a89bcfdc4f8fcf6a3328338168b1f104be46ac14295984c89fae7fce6bc2ae9fbaf4f0b00540143f3a0cb43dc9eec855a7c559efa0cde09785e6588d4a216a7e00ab0811a54d3338af1472578d3c0098bfb4baea25f945c54c25949ed5329b31ca57f1fe92c1d8d0de5b804da533d79d63c58664c2'),
	('\xacf71d9de519d000a6bbb962345575fbba1a8ad7f1d3304c178441a44300ca2a', 2, '\x0184d5225517707f41b287f2ced9f83d486d6315fe673e094a91ef28214be0e67074290a002b0ee0a049c548c77b5f3caf41cc9a38396cf77aa6cef3fa426abf7c79b790acd97ae63cb4cd6013b75146a278fafa76e9528f567f297b20b057ce3e81651f7e9718c5564459db2211c0f0066891837895669e4af8d95098'),
	('\xacf71d9de519d000acf4e7a5926b5fca410327eaf90bbebaf6b9c363f6b4e841', 2, '\x0183132a1b865130b79f646e8e2ce7e772704005ea7b585db9cc880b353888292d0a749efd5e644752e9c9fd3c1d87c538388cdd855d4613aa6492389ae0cb1fe72abded6baa68a5dec10695387e0bbf20db091a35929901bd86f2a8044f5e7075e15b5ce97fa40f4f8f6e9eebea357208f7a7c68ab5c64632f9df9d38'),
	('\xacf71d9de519d000acfbfcb60a0a8e11aab119e8d521ce9c907a8497aba68b37', 2, '\x01ac771df0115ac7e53ba6e36a083298d3f1becd274f12a1f6f649541d6fa2309780b924b0dae9e0eb1e049c97cc8603ac1b4ed8f27374250c649f0b97dd6cfe55ad734c98154fd00feb207d1cb73be535fbc2aca3b7e7954484c01c09db6b7ea8e1b28ff6e4359da515aaae36a3da8a3276f0602119e89b12360eb3d8'),
	('\xacf71d9de519d000ba3747aeaa1323b1f2e11ea7cb97bcfae5bf5687e92a3bf6', 2, '\x015b7a969bc94fa1dee6179275190e485b3e32aa58a69077a20ebc60893548144a08f82f93b91a65e4c4a31e8144751f559c0e0be0d2efda9ef0185e7474cbe423b26a8b5a0b3be0d99f0b88f44191fd25f6755378ba2de5ec6711e1e0346fc46fb9c104d7e106cccc141f9aa6c3ae5d96dfec579cb6be9a8983150ce8'),
	('\xacf71d9de519d000bd2298468a92618a466ecf95bf0db9cc9b02a2d1e227e47d', 2, '\x015089d5f413e8cac855bddfa33ae876caa9ff5a3d8cc2487b37fc4e2b194c1e32a810b9b33a7323c87a0cf98e5fbb771a7624893e4289c3c0be911ed1cb8692eb07ce7d35280d490f63ff9d9336b0cfd4477cbd69e9e1e22c898782a31b76f6da00543c4c814b385e4b873e6b80dc20e49f4fa0c0abe130e621adfa41'),
	('\xacf71d9de519d000bf2099cf6645751bdc17d601558c5cbc34d5fee939581ae1', 2, '\x01c2d01871d9a7a471f53fd53e17ccfefa675e1ae60e92454b2a7179cf5c97447320e49c7ac6fbd28389f06be7b70b051a965d8c20d1f43cb9378496dd2b604c8073cb48ff4799688aee83984db4d42d29d2b0cbba3f5cef1cd9b1ec0e34f7b8062283ee02f4ee09c954e38f645291791734c8dc26cba69c2d664ae22f'),
	('\xacf71d9de519d000bf7d5117274c9cce3b5001bf481bf624d42490d3ae9fbdef', 2, '\x0156cefcab0f1b4534f57fd88792214f19d9e64d95a7af4e87f10ab4a9d1764ae7f069784305bfc7b956fd76dd03e3323382cb1d06966511cd26625a6aaa0a33daab8c578de72ba42d203c3d536b0f4bbf92018c577a6e665ffd4af82bd56553e03321bd79966a34a155f58accf7042eb5ab6f409ee190e371699c36e3'),
	('\xacf71d9de519d000c5a8130063331ef5295b697e5f7c288f64d8b39945caff8f', 2, '\x019afffce5307f5957b533755868a8bfce859b5d88c76fd40d55a8decfa9d3e2e11a496929eb03575b72ce7aef7ba0baac7ed2037e2e49b9d399aac996312bbe849246d7aa38478e053467f6deb70e3e25008e1b88ee4faec96ecde655fb856e51da03b48eda2cbbcf43dd8232fd40be11e2d261473b94f18560294aec'),
	('\xacf71d9de519d000c718a4f91623335ee8200504cbf5917831c84def1dea9b81', 2, '\x016448d0ebe38286d8e6c68481514866a5b714e31c1179e6fd9e46bc6baca16bcc2b72847f7f81e77a65a2bab50c7daa81e384c1a4ded30526e2b8f451c5043ab535becec9e09a85729ec3f91e9a157779beae7e5dc7a7b9ad67d096ae682b98670407f27b7f653416fc452506b25173d8464a9b38767abbf880636905'),
	('\xacf71d9de519d000d00f27b6b91b35f5441b8884517a19b5af8bb51e4c8f6702', 2, '\x0180f77ccb2be988894679852071823767c9d101671810b89ba7da8d5054db616f65c8cac83ea9801cec107277012599457fc8ba147b476d05e2bb4a3e2322e281b9d800116c8ac2a192df03bbe22aae4a0e22bc86f4eae7fcb427ef70a1d52e1896aefb7772a4d2a703cc784ba9bc83cbbbf4c04f4db8260e4c888328'),
	('\xacf71d9de519d000d986c5129cbacd6e63bb884ce8449985808eee90aa1f744d', 2, '\x0189453a16ac6a4196a124666943f8423f3d92d4bc04125d8677e25098a339cb5686de1b8f23c28ef9a74bfb97fa743a51f795fe1f3f5b25f1033f7059fbfb609f1d3634da1e60fd7ac59ef453c50adda802072e007ff77f6a317aa38123a739577984067d0bc54e920dcefd74d2a99805e21d0e931b35be2c99ec2524'),
	('\xacf71d9de519d000dcc8f7cf41e2a49488361a3792884cd4f3b9658ee4d39863', 2, '\x014c51e3d2e473df1e9bea537720c8191e52329579fec86d8afe0f97c7efa84aba344cd7ee73b2bb721ca44dc5cfe20cba851c2c53bb9ed6f332781669072c5c3a55aee555a88b3c6722eabb94d1306fa11bc1ddf84db6b3563b15045a5e5deaeb7748d0ee550ce9a43a5e46753dc846b206bda010abb65ab15ca65821'),
	('\xacf71d9de519d000e23f6c085518af0d59c66a0a93a26ad3e514bc0117977ca5', 2, '\x01238b43c8c9536148b6556f69a192e15199a7df67ea6a839ea4172b0fc5fabee9090f2c6b337a93c984e8dbc1ae96927d96d6d5bd2acf8f3944fb02ab3bbcbad0c2c961c5b493e246a875d3302164ab4bafa5797d5a4da449df262e04ca95d9887fd67a389ec91f5e00a3a9746580f5600e86e3d02111dbf946fddaa6'),
	('\xacf71d9de519d000e45ae00a212a67b71daddd633d4e1fcef49d1dbd325fd4e2', 2, '\x01fe49440c6d3fe723d17b25340b8bc247d643503ca3f74f4ea413cb2a08c1636208935c855d4b65c224bda194b8ae0c1603312fc9d77c466bf71b690353ce6f2b57f0402796fb55f046c75d85777e277b84ca20d03018ce6a2bdd74c09e44a78da186438c35d04cbcfe365d6c6bc11c336390d2cbb75d356dedb6099f'),
	('\xacf71d9de519d000e736ecd650944ead949aec022b25e9cc105eb40ba5fcf1d0', 2, '\x01bcf7c0e92653e3912ea1d7fd4a2812fab73d979e8079559e9a97f9566e056797363c148bf7acec7bd959def097c29d2ab09a7844c008ea5bc986770fcf57f8fd78a9c2a54e65a8d511cd8838df7f3a9c0b9572218c2d6815b2b33b1ce818305cd44684f47ba5fabd210c6246933c11cfe64822f4bebfddd1c43a4f50'),
	('\xacf71d9de519d000e74f09c573022e3aae941738aba9d5f45e46191c5b4d791b', 2, '\x018ad832f66e00c40dfcd4f09800729e0c6a986c998dcc49a837c127351f9295cb42bd952fda4231b0ec5a976bf0a854c07491f573d0f39296841140cda9f90c885a35fc6b3a4f49859a0d887d8b01d8c1c2aa1819330170ed65ca3beddcc0b21842f8d8fe6ad77ad7ee4670c11ceffdb146aa3ef8567b4b0ac3040f1b'),
	('\xacf71d9de519d000f4bf588a8d338325d4db2fa317c66975e9c1ae1799104312', 2, '\x019ce52f947567f21a232b870d12c485f889f5a11f026de37d03449676365b68c46e4b9f1f7343b0adf4737b6e3d7231a2a599873161d1d7d08c415ba83d81b9c432d8443629e04d170aec3e0cef3917558e05775a6647d8623f62d977c6b239a6300997872d12bb9ed0634a961ece795912a0b2b4e0b415f675533e11'),
	('\xacf71d9de519d000febe4dfee98eaaadb543775154f5b60ece82d27ac72c6dec', 2, '\x012b99e5f50acdca07eff85eb612472b1787458a2a7e601841d34cbbfb0b4c2df00633401dff791db6ca71303901d23335ce18c73ddd2b14d942ee23254915df93630f2e51ffebbee16c47af2fd1d860c032f243d1f3444c1d202883cf2f07c4152587a753db90e6dd0b0680b3a14b9c073cd067dcc4006ed42c2e9090'),
	('\xacf71d9de519d000ffd6529cdf3bc45e4a14a76f5e5230dc9ebdb526f41a49d2', 2, '\x0171eee5f8f11bc211ef1f946dda537479c36fb18ba39412e4c06d8aac8e23b79e6f3559096bce1b3e54c4bfc0380611062bc8ccd7f714538804882c010594544aadfd0cce82e337aeabc377e6862b15e4913732e62d3728731138e48271f19e527db1d2b14a95bf204e9defb53f37b33bc0cea82ed0d5627c10b4329c'),
	('\xe013f12bd6f4f3000e369cf6168e070d48acc5dea034d5f4ce2f4bf98586ba77', 2, '\x0108b55a28d9548710087e111bb8b8d73d8bd07ccfdd07b447ba2088283f73cae2d08fa705aab9f03eb2c09f09367c0793c845cc04a0b8ce10f9b543b08e9ed3854878c32c57eeeeceb6f9be3c7ea6011a5b40bdf0157bbf2bb691032e3a903cdb1ee1b738d160b36e37d73bb79919cb0f039bf90d5e783459856fc27d'),
	('\xe013f12bd6f4f300719fc6bc0a90ccafd2a5e1ea1f7b88e307fc43bc00aff398', 2, '\x0108541548ae585ea21af5f74be16f2dda302b091b65102afa0a68c4dcbeb3dd12bfd31c44e02470ebf2cc821e7594537f81bd8c111c0c79aa8225daa2fd3ca38719ade9909957d110062090dbc183fa676955901b3b58617a1bd562f15ecfd37714eb29173d4f003a572d8509673ed7c10778bda7fbd48eec110eba35'),
	('\xe013f12bd6f4f300e16d3428121a79a4ef212a240dc9ba8eb8836cd07823fb0d', 2, '\x01e29f8867de5d8d48b3bfc0695af45cf91b5a7beb72a4212f5e2d88d8ce776f6a0fa7e484bf886c2d38b4af1c6536d1859bbfc01aa06dba7d121abecaf9269bc23e86004dc890f11491729a54d6585b5a359800031b8fbfda58be1492f5fc28b91893b3098aeb43d619a74735e842c1aa48d3412c7533096ee5db4be5');

INSERT INTO public."Record" VALUES
	(2, 'bmb1.2.wX6jZMhx.2.QEm9x5EfO6tCoxRLQbmZcA.Aqee2RcZNm4btGTTA9xFBq8OUPOv8nPc2GNjE6U9HVUHTr05wb0k63XFm7aPkmOU8B785owoIYxDAd42', 'QEm9x5EfO6tCoxRLQbmZcA', 'bmb1.2.wX6jZMhx.2.w1CnJJmJVoe4IX5q3TqH8Q.WAXFtNGmK-z0Qpk1Bm0_5U32mLO0mJ9auhh6oIky5vazCPKyF--mrOXJ51f-934cl0duZxpRhUHrugmM', 'w1CnJJmJVoe4IX5q3TqH8Q', '{}', '{}', 'bmb1.2.wX6jZMhx.2..LuK1Iivksf3n_rIw-A6G5e5bc3BOSSwXGVPNr7pZhHypm_PShHAJXVphrExKFGt3SOc4z-QlUO5GW_Ng'),
	(7, 'bmb1.2.wX6jZMhx.2.d5yuzjQ-uvvZt1QUtf22ZA.EsrUbn-qSNzj_JSn35kdu6XrlFQTUNhOnaUrPjqUVNZb67cTQWuXNFbgv3c0Apd_BPIJulHl3tvOX8MI', 'd5yuzjQ-uvvZt1QUtf22ZA', 'bmb1.2.wX6jZMhx.2.WtV3uivGtU1oZh0N3vkWnA.ZGraWIBTJhKmD5EBYbfKD6EVVeJBqPByMDcNT9uIJDePvgsO_w3b8pJ3tpPtZxeVam7us28wXqYjRSIl', 'WtV3uivGtU1oZh0N3vkWnA', '{}', '{}', NULL),
	(1, 'bmb1.2.wX6jZMhx.2.rG8ibi0RWO8QL-x8Fmt9tg.guFOXDhJR7_Z3BQN_hrqoYG_HczzhGM-4iMHmwe0797iHfp1iVewEO86KObj_TAUxghw8fE7At8hLfM4', 'rG8ibi0RWO8QL-x8Fmt9tg', 'bmb1.2.wX6jZMhx.2.kFDmp8CQWzaPef1pnsORmQ.iH-KD0QixO_M7WOnti2n3gbLFgOEl8mqVRPxa_ld6j-EA9wF8mAyWpf_E7T56h9DV0ug-YLvG-GX1sIu0tFamtZ2DmFAmp2MrnanaBi0y0RF5awcMimccbVSaUM', 'kFDmp8CQWzaPef1pnsORmQ', '{bmb1.2.wX6jZMhx.2.nAzPZSjxSXux8PbSPhhB0w.iOG3sdhLSRCCcMgeFNGX_QE9BF4E9-wuFgnojlqHJ3gcCoRqa4UNqCSIocVPi_ThZ9Kczrhb6xBY0jwk,bmb1.2.wX6jZMhx.2._ay3AH1xHk7gwftTc4CxNg.9TmYDCT3M1GCVQyYY_9ea5YV8RkpQM9rFC8phhAbtgHs39KcxFR0Bafg7U-bBXquD4VEyBe63iFqEjY6}', '{nAzPZSjxSXux8PbSPhhB0w,_ay3AH1xHk7gwftTc4CxNg}', 'bmb1.2.wX6jZMhx.2..8kuuuz-fujdjF7F7iFiUEmgQ-_6t2Fs_md6xtoR0azOgcHY-UsN51lkltH7cvagOh9BJjMTynw7Ev1Eekj5VbFHs-Lnoj8xyDwOR0HsAcfXdEiThwasuRCQKFAbsJoAREGyY-0t-wW0QV5jdg4ir41iVCKyyW5lWZJhfEbGHDrj6ta-I7QmqAnaB0kf7EgvaY_4Q_o5ZNZ9Y4eOFxOVhD6eyG-8FuypoyfB9CfhLCMo8wNomQCBQ1dphyH17BGTSxu1fDa86B203zggBLiTcKtIDfx1jFo4lpcWLV6KxpJTsaKJ8qQHJLmg5THmxPmxEsNhVo-MV11ZQcTNpQraaivzP-wBj6EKO0xkGy3qwidIrQG4_bT37t796cl4uksKxb4-mIFBl1d3HNzoEX-4YZKimd-ENpu787Mb3WMZpYnD6x9ksdyys3HtxsWCibfaVdSlGdHIqVBFAGZlKeudql9leW2S-QntizjSZNLRmmhl0-9VfZd7nsKNLZTczYETU_w0zpk6C3QgvoXI9CTLwyCatQNz_V4jE_GdIwP6LbyIZ2A9Ge7KgOqEYPWR2mdn9gA4fw21Sd28Ob70W_Aq1cPea3N3UFN8vB7xsye2c1nWypf0VjCS-w7cJLSYEy6LS8ZojaVjKAKXCQWhkI17VJ5uLJRR5DRU9izl_JWFltugAKSSjZ-RvoW103Nn8R_cKzpqbB7ueLdbdUM52W6Z2iTZdYLZK_ZwkBIpMVZEb0e46YZKfTAwo4FPjT9k-S0wEEqDPmIO01eCghIXReUi6xiF0jJ1IVa5-jjxJam0WKf1_TAyFd1O8x2yUA5mm50TuPfkOcKfaPhn_9FDjJCzrprejQSP4A8wWd_egXyKKMSZYQxE5bsyoK2SHgiM'),
	(21, 'bmb1.2.wX6jZMhx.2.gc0pIQHjq3yRWcpvzKihAQ.Klfb-0_k9WAAKWHARReYmw2ntpF6YsntsYw7oCykL5AuWniWVUF-Xx4MmUC9kqV2hmfyGawQW8rASf0l', 'gc0pIQHjq3yRWcpvzKihAQ', NULL, NULL, '{}', '{}', NULL),
	(9, 'bmb1.2.wX6jZMhx.2.b544Tp9rghX0O-WYsGs78Q.s_37IxqEflnc8kWxrlQd0qB3_XUnFEgUvCUJuGlD4qNub4L7808YB7deTHtbBtIj8SkQalyEZ1xjJLMT', 'b544Tp9rghX0O-WYsGs78Q', 'bmb1.2.wX6jZMhx.2.QlYo8KjyTgNDMSGdlLn8GQ.YmIpYlHCBfmaEJh1rqmixftyPhHkwn0-EkJcoM-u3NE7CUdJC7lnYiOdvDAbFTCONETz2w0jV6LEbtzX', 'QlYo8KjyTgNDMSGdlLn8GQ', '{}', '{}', NULL),
	(11, 'bmb1.2.wX6jZMhx.2.znSySMa7iJxi5eGYxqgFzA.pgIgB38Pz0gwIBspAPg6wJ9ButnkORWfym-O9ggaAWPZtdAcXXXVGd3sMtdh_qbimcGNDMg67yFPdLpU', 'znSySMa7iJxi5eGYxqgFzA', 'bmb1.2.wX6jZMhx.2.b9tijVz_vQ1ckGLrwqV3fQ.1xunVUJ0N5nhooA3qSPZZtayvxzY44rMEBufP-7bwwNQA_khmezrP-fguQtTTpiuu-b6FPuuCefjHrcI', 'b9tijVz_vQ1ckGLrwqV3fQ', '{}', '{}', NULL),
	(15, 'bmb1.2.wX6jZMhx.2.JAIeRtu1GKAGce1a-CKaHQ.WLcLIjDsXaY4SF9LOVIKiZg4_z6c7-Xi3DbDgbqgU7i1xv_Q-EYJyZt1ukq5AqBiBJ0E7acjUF6mWVNX', 'JAIeRtu1GKAGce1a-CKaHQ', 'bmb1.2.wX6jZMhx.2.566Y3yHqeLjC9Iaz88wr1A.ofuAlPVGpu04MFHTesfsEzqNYM11CvBmYAw7cK6JKUj5cizB6pbXWMsCTz2DAXnmfndpI-u8WKMOj3uR', '566Y3yHqeLjC9Iaz88wr1A', '{}', '{}', NULL),
	(6, 'bmb1.2.wX6jZMhx.2.KREd7n55ot_g5DvkZHgiEQ.4jMUPYuDxg1DJeFzckal8hNNfqwDpkzTyFpx-tlX4VPPQEL6EEEhg_lW0uNZxWznt8RTRAUyvOg-CJn3', 'KREd7n55ot_g5DvkZHgiEQ', 'bmb1.2.wX6jZMhx.2.qZvRK_FMejYiqBipelf3bA.RtyDBZjdtdtxZ2w9hqaM_0qXsQP3U3tuxvzeaZQXEhhexYpE9j-rd6nnh_k8WbI_Q7sAwL_H2UP4NKIB', 'qZvRK_FMejYiqBipelf3bA', '{bmb1.2.wX6jZMhx.2.3C3Jd2GWBCEZ03CJZabpow.b2YTC71pMRsFJdJlVRKibCib_hx4MY0HxuG94uruamulQQGESdiUQ0vbICDA6htNpnHTmc0UH2WwCsWx}', '{3C3Jd2GWBCEZ03CJZabpow}', NULL),
	(10, 'bmb1.2.wX6jZMhx.2.D1T_E1_FlH7o_HkoPrXzng.1gsTTWQotb56C-uF9Vu9BhhxFEs_6QQc5NjwFxoqZe7PPpvuZ-MmDfggVmx-oRKglHynssYBUtm95PX2', 'D1T_E1_FlH7o_HkoPrXzng', 'bmb1.2.wX6jZMhx.2.VZjucJUA14p7OKAeP56rCQ.IFHrBEvPooWExBLtYNh4Daz3ozu1jRS2GfqczzbFIaKiGNDP97xiT_YAV8YKzzKUGUBhpojRhA-HHQ1Y', 'VZjucJUA14p7OKAeP56rCQ', '{bmb1.2.wX6jZMhx.2.vTieleE2wTZ1zYvWrLjTTQ.KowtiYaXC8r0zehKr-L9VVIUJ2zBk4a01boahcIg4hVAFy5hMwfDIXF6e0oyyvn7mwERIm6_vuGVXDMR}', '{vTieleE2wTZ1zYvWrLjTTQ}', NULL),
	(12, 'bmb1.2.wX6jZMhx.2.DFtW1eDccOj-e4OQ0M1NGA.cBZNXWFXheOV933vfiEsyllB5xXdT9T93clsBZx6s-Frt5qEd2r7qHOIuad1rELS8qzmuFj02TvA1Lev', 'DFtW1eDccOj-e4OQ0M1NGA', 'bmb1.2.wX6jZMhx.2.-W0SO0CkaVF_EcQrGh9pSQ.XQgGUKNRYwgcyfgIS8xea-GFR_xVE0aDOghHpNEqEE-nubFVPRanCT6qzvT2SE7zKv3gYGwCW9fCmlOq', '-W0SO0CkaVF_EcQrGh9pSQ', '{bmb1.2.wX6jZMhx.2.nPnXDgMGr7d9i7U5xepNoA.oBH6kDvMGlJ3C9JPJTVml9ITyUxVh48kIUGVofcCnhO74v4snW5aJcVRkh76yetb2pZebYFK6HgETFG-}', '{nPnXDgMGr7d9i7U5xepNoA}', NULL),
	(8, 'bmb1.2.wX6jZMhx.2.oHksRnSYT-ePctLYOxn2tg.V7dDqcYInFzTSN-7hF8xm002My9nDwCTrzQSwTZ3beucLdNQIQFLeHVBburUxKE-B67d-KfAGvNrm7zp', 'oHksRnSYT-ePctLYOxn2tg', 'bmb1.2.wX6jZMhx.2._Wwl25acZBv6h_Eg9WQqvg.AizLRwI9gd3BKkieYJHCpHCjLA9VMRAjOlxERoY_VrgPMqBsPZBSonK_QlPgFWEVZocBVBAyi_EB1G1P', '_Wwl25acZBv6h_Eg9WQqvg', '{bmb1.2.wX6jZMhx.2.VBT6pXB15yHPjcvA12-kqQ.EIrpiADbNecxHTyJcDnFj5d2zUlhA-yr3XxHvD3P5RbAQx_crES-DJspYw5zU-ItWoSesyDlv-EjRPXN}', '{VBT6pXB15yHPjcvA12-kqQ}', 'bmb1.2.wX6jZMhx.2..5-aNAqUebpFIlIr1_HgjN_snpvBEmu49qxFqg_vnjIHoMkYqJKleCq5rNOq3Q3aMmMF7G_7OTyUyDtF1'),
	(13, 'bmb1.2.wX6jZMhx.2.uu6HdXyC3kQXNG2IyqHnNQ.87Mv1K7CwOc0CJq5Twz8P9Ew-SYaE_RuPZfwRdLnsmIIpKtu4FocaGbDP6b3D0yoZm7c2xDoUkn1YTBz', 'uu6HdXyC3kQXNG2IyqHnNQ', 'bmb1.2.wX6jZMhx.2.-_zAl9vgP9U2pJu3Ebdt3A.7dY4qdho25AnHjLAgYACTnI75rzRTlUCweL2Ld-J7qzcQzbzPd_c_f42-QdNKexoyHA_7gxBiOuXfR0l', '-_zAl9vgP9U2pJu3Ebdt3A', '{}', '{}', 'bmb1.2.wX6jZMhx.2..k-othTQzP7Wuca_ANB7QlPVvXw8Wxj8e5WE0pWC8n_AR8Yv2-6gaBKWSwev2jtQlFhp_01n9mNUzFrr7'),
	(5, 'bmb1.2.wX6jZMhx.2.BPt-sopTyK9fXQqnuSIKQA.EShVYGLGWkTEz1i65xg6lplFDKCyQW25LtMuRUxCUBm3Ubr_FEsERhU9jD7c1KeX-zceCWD3QCbvwRiO', 'BPt-sopTyK9fXQqnuSIKQA', 'bmb1.2.wX6jZMhx.2.Rp66__HS8P1WN5pAkR2_SQ.eABV9vSHSubxNYVMiiSyuy0SFtiPCck3ZA6fh8Ia8M6xlVbMO2mJA98j05QoU1YlBLhICm6b_ev5_MV0', 'Rp66__HS8P1WN5pAkR2_SQ', '{}', '{}', NULL),
	(17, 'bmb1.2.wX6jZMhx.2.Plbcp8HxJclxu3pvzXMUcw.mlh2PqvU3KcxykHIVoK4GX7bb7BVGi-T9myJhqRFiXZpVJrp534KLqK762Q8GpiURXxIpSpMHwzmc5sv', 'Plbcp8HxJclxu3pvzXMUcw', 'bmb1.2.wX6jZMhx.2.KH6HLcUkVAES56gx5JPavA.bECVxcbeY9ujIyxH3RGBoHn8UeeAV7AwfGY9u6MWJ1Ymj_yeV1v_4lXOCVaP4xxvzLJQR-QMFlLlDQg5', 'KH6HLcUkVAES56gx5JPavA', '{}', '{}', NULL),
	(19, 'bmb1.2.wX6jZMhx.2.-fPuTfz_n1Aaw9BrfCLepQ.ZrdbiVPbDJfXWuJBqRzlh1BPYGPy4bFD-kV5nONv7MaB_6bq0SwkRjH412fVPDa5to_RRAG44SxKQAtf', '-fPuTfz_n1Aaw9BrfCLepQ', 'bmb1.2.wX6jZMhx.2.z2PLfMSx6QA5R3vDGwVnXQ.mhHsZ4j_bU24ayYkjvlkolIvGmyZx4GeoQLcgPAK7BEnzJVfUmXgNuoG6RN3E0Ne3m1j9FMVdgiZCvGF', 'z2PLfMSx6QA5R3vDGwVnXQ', '{}', '{}', NULL),
	(14, 'bmb1.2.wX6jZMhx.2.aZp5jhk89TvTMg8jNcS1qA.D9sv-LQvJ8HmPKND9OzcyKSEcjSEVfyKB-_w37vzy6DM34Z2BCdzHSdUBGsumZzsIPGz2ZZgMZ5KnvZ8', 'aZp5jhk89TvTMg8jNcS1qA', 'bmb1.2.wX6jZMhx.2.PEdDgnJQM5idsDKOTdZHng.k_Lb2c2A4WMD4cNxN_6yHxhO5SQP3612Ir8YBWpyTSxrxOAlKsOTuWsyKDUd8PmEunUBn_fRrTP6FT_4', 'PEdDgnJQM5idsDKOTdZHng', '{bmb1.2.wX6jZMhx.2.E7zaIBM6A_16PQDoLHyVzg.pRWrWbya78F2eWsyH5sXx8fJ6mLnGPCszbwuCLtPHgvcnBnQW8GPbqLEuElYBt8GAurxlp3cidTOxdHN}', '{E7zaIBM6A_16PQDoLHyVzg}', NULL),
	(16, 'bmb1.2.wX6jZMhx.2.XpjxX4HpbUUQbXfA1c2lJA.BgBb9_orcCIN8JAi6G_0kuDVqDO-y1FHT0yw_QYs560oyZEDO0VVcwAeEmxGw_gXeJFEsOgF3zVDRd4c', 'XpjxX4HpbUUQbXfA1c2lJA', 'bmb1.2.wX6jZMhx.2.4Cw6LukczDgK6vivP77hzA._B9E1h1T01A1B7qTLJbNIcKU2JK6zxnzLAw6yE1tD6R9OQMc5h5IknCJXl5hvjcXqI1aa-KBuSE2KMHL', '4Cw6LukczDgK6vivP77hzA', '{bmb1.2.wX6jZMhx.2.ZJUwReDwk3NW6nBCylJ8cQ.R3yulqwJEHoVG0Vh4Nm1S9iTkbTJpNMqmesxa0yct9tbSusg6nz0yX-Pk8Cn5EHPrWNIXBJ4xHmGwf6m}', '{ZJUwReDwk3NW6nBCylJ8cQ}', NULL),
	(20, 'bmb1.2.wX6jZMhx.2.D3YLMLhwC6wKuSXBYd7XnQ.XGb5qwjIJLEfGZtVTlj6BfNsbLPK9T1IxFucK0qsx1Jqs3_Fkwc4inUt85WDX5b41koyzWqlwz4sebOj', 'D3YLMLhwC6wKuSXBYd7XnQ', 'bmb1.2.wX6jZMhx.2._8dL19VcRXxHTG_MEr-GoQ.e7e2uWEqr4PPFRmdgWVfOmnbiODGtgDh-9e06OlCEAVw81giDtmC5-Mma-TBHQImvWGxmxy4CNfPz3BU', '_8dL19VcRXxHTG_MEr-GoQ', '{bmb1.2.wX6jZMhx.2.rp3x3xHT0NUt7hzHQqVWnQ.kYqMhckt7B1gT-uucaW4zAeNbJYQjL8PmNT9xabuEHmX1-2tT9izFotuuQKZlTwUG6AtXVVPBCqwQVV2}', '{rp3x3xHT0NUt7hzHQqVWnQ}', NULL),
	(18, 'bmb1.2.wX6jZMhx.2.EN6EsFuXT9vfdHFYTepeIA.TpyiGAacBxHR9CZW8RAOYvDaBSJCUgw5mllkg1vcRCacxhrERm-87ThZRaCIo0ZWqPXmxyAtVsEUsjQS', 'EN6EsFuXT9vfdHFYTepeIA', 'bmb1.2.wX6jZMhx.2.ELnsjStxluSal0kzUyKPpQ.Jt9VGTldRL75C8RtOTI8KcDoU5sBcQRRhDaoA59triLUqfGtLa05Wq_LeqmJgoJFUiCI5HqzJ0e3nni_', 'ELnsjStxluSal0kzUyKPpQ', '{bmb1.2.wX6jZMhx.2.OnIC7Rt5PHCq1zIbgJMCxQ.vRbCG6Mn62ddUIBPfuYP-HKxw4notctDz-HugSjHJGOX1qRJGEIvB6TZ4MUjMXhvM2_S9V_LJCkBNEwf}', '{OnIC7Rt5PHCq1zIbgJMCxQ}', 'bmb1.2.wX6jZMhx.2..1K3Da36vbOFolFlFa4xtEIc6pMG7c1_grkBfmZgJhFkh9KCXvYDxTaa4p7d9RUj0QLuQIxKmUk9Vys_w');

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
