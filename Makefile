# make run       serve the app (needs only Node); PORT=N chooses the port
# make test      the quick suite, before each commit; on Debian it first installs what is missing
# make test-all  that and the wide sweeps; make test-wide runs the sweeps alone
# make mutate    plant faults in FOLDER with Stryker, and report those that the tests miss
# make lint      ESLint, Prettier, tsc, knip, clang-format and clang-tidy (make format mends the layout)
# make bench     the figures in docs/performance.md; PART=keystrokes runs one part
# make fuzz      libFuzzer on the C interface, for FUZZ_SECONDS
# make site      the files to host, in build/site
# make install   the C header, library and pkg-config file, under PREFIX

PREFIX ?= /usr/local
CFLAGS ?= -O2
FUZZ_SECONDS ?= 60
FOLDER ?= web/views/practice/model
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
EMSCRIPTEN_VERSION := 3.1.6

# The layers of the core. Each may use only those before it, which test-c-layers checks.
ALGORITHMS := $(sort $(wildcard c/*.c))
DIAGNOSIS := $(sort $(wildcard c/diagnosis/*.c))
QUESTIONS := $(sort $(wildcard c/questions/*.c c/questions/kinds/*.c))
CORE := $(ALGORITHMS) $(DIAGNOSIS) $(QUESTIONS)
HEADERS := $(wildcard c/*.h c/*/*.h)
C_RUNS := $(patsubst tests/c/%.c,run-%,$(wildcard tests/c/test_*.c))
CHECKED_CORE := $(CORE:c/%.c=build/checked/%.o)
TESTS := $(wildcard tests/*/*.test.js)
HARNESS := web/check-code/drivers/harness.c
SANITIZER := web/code-page/worker/sanitizer.c
C_FILES := $(CORE) $(SANITIZER) c/wasm/exports.c $(HEADERS) $(wildcard tests/c/*.[ch]) \
  $(wildcard $(dir $(HARNESS))*.[ch] $(dir $(HARNESS))*.cpp)
STRICT := -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Werror -Ic
SANITIZE := -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
# The whole core, and the part of it that the first screen needs.
ENGINES := web/engine/kmp.wasm web/engine/table.wasm
WASM := $(ENGINES) $(SANITIZER:.c=.wasm)
MODULES := node_modules/.package-lock.json
# The last file that npm run build writes.
BUILT := dist/types/engine/index.d.ts
VERSION = $(shell sed -n 's/^  "version": "\(.*\)",/\1/p' package.json)

EXPORTED_table := prefix_table strong_table z_table table definition_cost describe_convention
EXPORTED_kmp := $(EXPORTED_table) search joined_table borders periods \
  rotations automaton mistaken_cells pose_question choose_versions grade_table grade_posed \
  judge judge_search run_automaton diagnose_automaton diagnose_slides alignments slides counterexample \
  nearest_convention describe_kind
EMCC := emcc $(STRICT) -Wno-language-extension-token -mbulk-memory -msign-ext

IN_PARALLEL = $(MAKE) --no-print-directory -j$(JOBS)
NODE_TEST = node --test --test-reporter=spec --test-concurrency=$(JOBS) --disable-warning=ExperimentalWarning

JS_LINTERS := lint-eslint lint-prettier lint-tsc lint-knip
C_LINTERS := lint-clang-format lint-clang-tidy

.PHONY: run dist site wasm tools tested-build test test-wide test-all test-c test-unit test-browser \
  test-c-layers $(C_RUNS) mutate check-wasm lint $(JS_LINTERS) $(C_LINTERS) format bench fuzz \
  install clean
.SECONDARY: $(CHECKED_CORE)

run: $(MODULES)
	@npm start --silent -- $(if $(PORT),--port $(PORT))

# The runtimes are no devDependencies, since npm would then fetch them for every install from git.
$(MODULES): package-lock.json
	npm ci --ignore-scripts
	npm run --silent runtimes
	@touch $@

dist: $(BUILT)

$(BUILT): $(MODULES) $(shell find web) package.json $(wildcard tsconfig*.json) LICENSE
	npm run --silent build

build/site/runtimes: $(MODULES) web/check-code/runtimes.js
	node web/tools/site-runtimes.js build/site || { rm -rf $@; exit 1; }

site: dist build/site/runtimes
	cp dist/index.html dist/teach.html dist/code.html dist/kmp-lab.js dist/licences.txt build/site
	sed 's|"\.\./dist/|"|' docs/example-course.html > build/site/example-course.html

tools:
	@sh tests/install-tools.sh

# No JavaScript glue is made.
build/%.wasm: $(CORE) c/wasm/exports.c $(HEADERS) Makefile | tools
	@mkdir -p build
	$(EMCC) -Os -flto $(CORE) c/wasm/exports.c -sSTANDALONE_WASM --no-entry -sALLOW_MEMORY_GROWTH \
	  -sMALLOC=none -sTOTAL_STACK=32768 -sINITIAL_MEMORY=131072 \
	  $(EXPORTED_$*:%=-Wl,--export=kmp_%) -o $@

# code.html links this into each student's program.
build/sanitizer.o: $(SANITIZER) Makefile | tools
	@mkdir -p build
	emcc -std=gnu11 -Wall -Werror -O2 -fno-builtin -mbulk-memory -c $< -o $@

# The modules are committed, so their own dates say nothing.
wasm: $(ENGINES:web/engine/%=build/%) build/sanitizer.o
	@install -C -m 644 $(filter %.wasm,$^) web/engine
	@install -C -m 644 build/sanitizer.o $(SANITIZER:.c=.wasm)

check-wasm: wasm
	@emcc --version | grep -qF ' $(EMSCRIPTEN_VERSION) ' || \
	  { echo 'The committed modules are built with Emscripten $(EMSCRIPTEN_VERSION).'; exit 1; }
	@git diff --quiet HEAD -- $(WASM) || \
	  { echo 'The modules are not what c/ builds: run make wasm and commit them.'; exit 1; }

# The pages hold the module, so it comes first.
tested-build: tools wasm
	@$(MAKE) --no-print-directory dist build/site/runtimes

test:
	@$(IN_PARALLEL) test-c tested-build
	@KMP_SUITE=quick $(NODE_TEST) $(TESTS)

test-wide: tested-build
	@KMP_SUITE=wide $(NODE_TEST) $(TESTS)

test-all: test
	@$(MAKE) --no-print-directory test-wide

test-unit: tested-build
	@$(NODE_TEST) $(filter-out tests/browser/%,$(TESTS))

test-browser: tested-build
	@$(NODE_TEST) $(filter tests/browser/%,$(TESTS))

# One build of the core serves every C test and the fuzzer.
build/checked/%.o: c/%.c $(HEADERS) | tools
	@mkdir -p $(@D)
	clang $(STRICT) $(SANITIZE) -fsanitize=fuzzer-no-link -c $< -o $@

build/test_%: tests/c/test_%.c $(wildcard tests/c/*.h) $(CHECKED_CORE)
	clang $(STRICT) $(SANITIZE) $< $(CHECKED_CORE) -lcmocka -o $@

build/fuzz: tests/c/fuzz.c tests/c/oracle.h $(CHECKED_CORE)
	clang $(STRICT) $(SANITIZE) -fsanitize=fuzzer $< $(CHECKED_CORE) -o $@

build/only-algorithms: $(ALGORITHMS:c/%.c=build/checked/%.o)
build/only-diagnosis: $(patsubst c/%.c,build/checked/%.o,$(ALGORITHMS) $(DIAGNOSIS))
build/only-algorithms build/only-diagnosis: tests/c/empty_program.c
	clang $(STRICT) $(SANITIZE) $^ -o $@

# Linking finds a call into a later layer, and grep a use of its types or inline functions.
test-c-layers: build/only-algorithms build/only-diagnosis
	! grep -nE '#include ".*(diagnosis|questions)/' c/*.[ch]
	! grep -nE '#include ".*questions/' c/diagnosis/*.[ch]

test-c: test-c-layers $(C_RUNS) build/fuzz
	build/fuzz -seed=1 -runs=20000 -max_len=96 -timeout=300 -artifact_prefix=build/ \
	  2> build/fuzz.log || { tail -n 80 build/fuzz.log; exit 1; }

$(C_RUNS): run-%: build/%
	$<

mutate: dist
	KMP_SUITE=quick FOLDER=$(FOLDER) npx stryker run tests/mutation/stryker.config.js

lint: tools $(MODULES)
	@$(IN_PARALLEL) $(C_LINTERS) $(JS_LINTERS)

lint-eslint:
	npx eslint --max-warnings 0 .

lint-prettier:
	npx prettier --check .

lint-tsc:
	npx tsc

lint-knip:
	npx knip

lint-clang-format:
	clang-format --dry-run --Werror $(C_FILES)

lint-clang-tidy:
	clang-tidy --quiet $(CORE) $(wildcard tests/c/*.c) $(HARNESS) -- -std=c11 -Ic
	@# Clang dictates the sanitizer's names and parameters, and its shadow is found by arithmetic.
	clang-tidy --quiet $(SANITIZER) \
	  --checks=-bugprone-reserved-identifier,-cert-dcl37-c,-cert-dcl51-cpp,-bugprone-macro-parentheses,-misc-unused-parameters,-performance-no-int-to-ptr \
	  -- -std=gnu11
	clang-tidy --quiet c/wasm/exports.c -- -std=c11 -Ic --target=wasm32 -ffreestanding

format: $(MODULES)
	npx prettier --write --log-level warn .
	clang-format -i $(C_FILES)

bench: tested-build
	node --expose-gc tests/bench/run.js $(PART)

fuzz: tools build/fuzz
	@mkdir -p build/corpus
	build/fuzz -max_total_time=$(FUZZ_SECONDS) -max_len=256 -artifact_prefix=build/ build/corpus

build/native/%.o: c/%.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) -std=c11 -fPIC $(CFLAGS) -c $< -o $@

# Made afresh, since updating an archive keeps old members and matches them by base name alone.
build/libkmp.a: $(CORE:c/%.c=build/native/%.o)
	rm -f $@
	$(AR) qcs $@ $^

install: build/libkmp.a
	install -d "$(DESTDIR)$(PREFIX)/include" "$(DESTDIR)$(PREFIX)/lib/pkgconfig"
	install -m 644 c/kmp.h "$(DESTDIR)$(PREFIX)/include"
	install -m 644 build/libkmp.a "$(DESTDIR)$(PREFIX)/lib"
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@VERSION@|$(VERSION)|' c/kmp.pc.in \
	  > "$(DESTDIR)$(PREFIX)/lib/pkgconfig/kmp.pc"

clean:
	rm -rf build dist
