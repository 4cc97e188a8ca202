# Checks every proof, and prints the main theorems with their assumptions.
SOURCES := $(sort $(patsubst ./%,%,$(shell find . -name '*.v')))
COQ_MAKE := $(MAKE) --no-print-directory -f Makefile.coq

all: Makefile.coq
	@$(COQ_MAKE)

clean: Makefile.coq
	@$(COQ_MAKE) cleanall
	rm -f Makefile.coq Makefile.coq.conf .sources

%.vo %.vos %.vok: Makefile.coq FORCE
	@$(COQ_MAKE) $@

Makefile.coq: .sources
	coq_makefile -R . Fusecert $(SOURCES) -o $@

# This list changes only when a source comes or goes.
.sources: FORCE
	@echo $(SOURCES) | cmp -s - $@ || echo $(SOURCES) > $@

.PHONY: all clean FORCE
