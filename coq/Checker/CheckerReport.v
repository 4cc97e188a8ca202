(** What the checker accepts is true. Checking this file prints that theorem, and what its proof assumes. *)
From Fusecert Require Import Soundness.

Check accepted_claims_hold.
Print Assumptions accepted_claims_hold.
