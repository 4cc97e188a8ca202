(** Numbers as they are written: in a theorem, and in the lines of a certificate. *)
From Fusecert Require Import SparseRationals.
From Fusecert Require Export Number.

Inductive numeral :=
| Digits (q : Q)
| TwoTo (k : Z)
| Negated (a : numeral)
| Added (a b : numeral)
| Subtracted (a b : numeral)
| Multiplied (a b : numeral)
| Divided (a : numeral) (d : Q).

Fixpoint numeral_value (n : numeral) : Q :=
  match n with
  | Digits q => q
  | TwoTo k => 2 ^ k
  | Negated a => - numeral_value a
  | Added a b => numeral_value a + numeral_value b
  | Subtracted a b => numeral_value a - numeral_value b
  | Multiplied a b => numeral_value a * numeral_value b
  | Divided a d => numeral_value a / d
  end.

Fixpoint computed (n : numeral) : number :=
  match n with
  | Digits q => of_Q q
  | TwoTo k => two_to k
  | Negated a => - computed a
  | Added a b => computed a + computed b
  | Subtracted a b => computed a - computed b
  | Multiplied a b => computed a * computed b
  | Divided a d => computed a * of_Q (/ d)
  end%number.

Lemma computed_value n : computed n = numeral_value n :> Q.
Proof. induction n; cbn [computed numeral_value]; autorewrite with value; try congruence. now rewrite IHn. Qed.

Lemma computed_faithful n : Sparse.stands_for (sparse (computed n)) (numeral_value n).
Proof. rewrite <- computed_value. apply faithful. Qed.

(** The value of this number unfolds to the very text of the numeral. *)
Definition written (n : numeral) : number := Build_number (fun _ => numeral_value n) _ (computed_faithful n).

(** Coq unfolds these first when it compares two terms, so it meets 2^k on both sides and never computes it. *)
Strategy expand [value_of delayed written numeral_value].

Ltac read_numeral q :=
  lazymatch q with
  | Qmake _ _ => constr:(Digits q)
  | inject_Z _ => constr:(Digits q)
  | Qpower (Qmake 2 1) ?k => constr:(TwoTo k)
  | Qopp ?a => let a := read_numeral a in constr:(Negated a)
  | Qplus ?a ?b => let a := read_numeral a in let b := read_numeral b in constr:(Added a b)
  | Qminus ?a ?b => let a := read_numeral a in let b := read_numeral b in constr:(Subtracted a b)
  | Qmult ?a ?b => let a := read_numeral a in let b := read_numeral b in constr:(Multiplied a b)
  | Qdiv ?a (Qmake ?d 1) => let a := read_numeral a in constr:(Divided a (Qmake d 1))
  | Qdiv ?a (inject_Z ?d) => let a := read_numeral a in constr:(Divided a (inject_Z d))
  | _ => fail "The certificate does not hold a number written as" q
  end.

Ltac read_number q := let n := read_numeral q in constr:(written n).

(** A certificate writes c * 2^e + rest as [term c e rest], and divides the whole by d with [over d]. *)
Definition term (c e : Z) (rest : number) : number := shifted (of_Z c) e + rest.
Definition nought : number := 0.
Definition over (d : positive) (x : number) : number := x * of_Q (1 # d).
