(** Conjecture 7.1 of Erickson, Nivasch and Xu holds. Checking this file prints its three forms, and what their proof
    assumes: "Closed under the global context" means nothing. *)
From Fusecert Require Import Statement ThreeForms.

Theorem conjecture_7_1 : conjecture_as_printed /\ conjecture /\ conjecture_as_algorithm.
Proof. exact (conj as_printed_holds (conj conjecture_holds algorithm_holds)). Qed.

Print conjecture_as_printed.
Print conjecture.
Print conjecture_as_algorithm.
Check conjecture_7_1.
Print Assumptions conjecture_7_1.
