(** The equations of the Hardy functions, as claims about rationals. *)
From Fusecert Require Export Hardy.
From Coq Require Import Qpower.

Lemma counts_unique n p q : counts n p -> counts n q -> p = q.
Proof. unfold counts. intros P Q. rewrite P, inject_Z_injective in Q. congruence. Qed.

Lemma hardy_is_iff a n v p : normal a -> counts n p -> hardy_is a n v <-> counts v (Hardy a p).
Proof.
  intros N P. split.
  - intros (p' & q & <-%(counts_unique n p _ P) & Q & ->%hardy_iff); easy.
  - exists p, (Hardy a p). auto using hardy_Hardy.
Qed.

Lemma hardy_is_zero n p : counts n p -> hardy_is Zero n n.
Proof. intros P. now rewrite (hardy_is_iff _ _ _ p), Hardy_zero. Qed.

Lemma hardy_is_finite k n p : counts n p -> hardy_is (finite k) n (n + inject_Z (Z.pos k)).
Proof.
  intros P. rewrite (hardy_is_iff _ _ _ p), Hardy_finite by easy. unfold counts in *. now rewrite P, <- inject_Z_plus.
Qed.

Lemma hardy_is_doubling k n p : counts n p -> hardy_is (Term (finite 1) k Zero) n (n * 2 ^ Z.pos k).
Proof.
  intros P. rewrite (hardy_is_iff _ _ _ p), Hardy_doubling by easy. unfold counts in *.
  now rewrite P, Pos2Z.inj_mul, Pos2Z.inj_pow, inject_Z_mult, Zpower_Qpower.
Qed.

Lemma hardy_is_sum a b n u v : normal a -> normal b -> fits a b -> hardy_is b n u -> hardy_is a u v -> hardy_is (a +o b) n v.
Proof.
  intros Na Nb F (p & q & P & Q & ->%hardy_iff) V; [|easy].
  rewrite (hardy_is_iff _ _ _ p), Hardy_sum by auto with ord. now apply (hardy_is_iff a u).
Qed.

Lemma hardy_is_limit a n p v : is_limit a -> counts n p -> hardy_is (canonical a p) n v -> hardy_is a n v.
Proof. intros L P (p' & q & <-%(counts_unique n p _ P) & Q & V). exists p, q. auto using hardy_limit. Qed.
