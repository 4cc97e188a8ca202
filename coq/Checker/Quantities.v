(** The sides of a comparison, as the checker holds them: the expressions of Statement.v, with [number] for Q. *)
From Coq Require Import Bool.
From Fusecert Require Import Order.
From Fusecert Require Export Number.

Inductive quantity :=
| Plain (x : number)
| Hardy_of (a : ordinal) (n : quantity)
| Fgh_of (a : ordinal) (n : quantity)
| Fgh_eps0_of (n : number)
| Arrows_of (b : number) (k n : quantity)
| Grahams_number
| D_of (f : family) (a : ordinal)
| Gap_at (r : number)
| Family_gap_at (f : family) (r : number)
| Max_gap_at (r : number)
| One_over (x : quantity).

Fixpoint meant (e : quantity) : expression :=
  match e with
  | Plain x => Written x
  | Hardy_of a n => HardyOf a (meant n)
  | Fgh_of a n => FghOf a (meant n)
  | Fgh_eps0_of n => FghEps0Of n
  | Arrows_of b k n => ArrowsOf (Written b) (meant k) (meant n)
  | Grahams_number => GrahamsNumber
  | D_of f a => DOf f a
  | Gap_at r => GapAt r
  | Family_gap_at Tame r => MAt r
  | Family_gap_at Meek r => MeekGapAt r
  | Max_gap_at r => MaxGapAt r
  | One_over x => Quotient (Written 1) (meant x)
  end.

Definition same_family (f g : family) : bool := match f, g with Tame, Tame | Meek, Meek => true | _, _ => false end.

Lemma same_family_eq f g : same_family f g = true -> f = g.
Proof. now destruct f, g. Qed.

Fixpoint same_quantity (s t : quantity) : bool :=
  match s, t with
  | Plain x, Plain y | Fgh_eps0_of x, Fgh_eps0_of y | Gap_at x, Gap_at y | Max_gap_at x, Max_gap_at y => x =? y
  | Hardy_of a m, Hardy_of b n | Fgh_of a m, Fgh_of b n => equalb a b && same_quantity m n
  | Arrows_of b j m, Arrows_of c k n => (b =? c) && same_quantity j k && same_quantity m n
  | Grahams_number, Grahams_number => true
  | D_of f a, D_of g b => same_family f g && equalb a b
  | Family_gap_at f x, Family_gap_at g y => same_family f g && (x =? y)
  | One_over x, One_over y => same_quantity x y
  | _, _ => false
  end%number.

Lemma same_number_equal (x y : number) : (x =? y)%number = true -> x == y.
Proof. intros E. generalize (number_eqb_spec x y). now rewrite E. Qed.

(** Takes [same_quantity s t = true] apart, by induction on s. *)
Ltac by_same_parts s t :=
  revert t; induction s; intros []; try discriminate; cbn [same_quantity]; intros ?;
  repeat match goal with
         | H : _ && _ = true |- _ => apply andb_prop in H as [? ?]
         | H : (_ =? _)%number = true |- _ => apply same_number_equal in H
         | H : equalb _ _ = true |- _ => apply equalb_true in H as <-
         | H : same_family _ _ = true |- _ => apply same_family_eq in H as <-
         | IH : forall t, same_quantity ?x t = true -> _, H : same_quantity ?x _ = true |- _ => specialize (IH _ H)
         end.
