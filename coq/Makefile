# Checks every proof. Then it prints the main theorems with their assumptions, and fails if there are any.
FILES := $(sort $(patsubst ./%,%,$(shell find . -name '*.v')))
REPORTS := $(filter %Report.v,$(FILES))
SOURCES := $(filter-out $(REPORTS),$(FILES))
COQ_MAKE := $(MAKE) --no-print-directory -f Makefile.coq

all: Makefile.coq
	+@$(COQ_MAKE)
	@set -e; for report in $(REPORTS); do \
	  printed=$$(coqc -R . Fusecert $$report); \
	  printf '%s\n' "$$printed"; \
	  closed=$$(printf '%s\n' "$$printed" | grep -c '^Closed under the global context' || true); \
	  test $$closed = $$(grep -c '^Print Assumptions' $$report) || { echo "$$report: a theorem has assumptions" >&2; exit 1; }; \
	done

clean: Makefile.coq
	+@$(COQ_MAKE) cleanall
	rm -f Makefile.coq Makefile.coq.conf .sources $(foreach suffix,vo vos vok glob,$(REPORTS:.v=.$(suffix)))

%.vo: Makefile.coq FORCE
	+@$(COQ_MAKE) $@

%.vos: Makefile.coq FORCE
	+@$(COQ_MAKE) $@

%.vok: Makefile.coq FORCE
	+@$(COQ_MAKE) $@

Makefile.coq: .sources
	coq_makefile -R . Fusecert $(SOURCES) -o $@

# This list changes only when a source comes or goes.
.sources: FORCE
	@echo $(SOURCES) | cmp -s - $@ || echo $(SOURCES) > $@

.PHONY: all clean FORCE
