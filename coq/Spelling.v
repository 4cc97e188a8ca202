(** How an exported theorem spells powers, ordinals and representations:
    [2^-51], [<{ w^(w+1)*2 + 3 }>] and [<[ 0~(0~0) ]>]. *)
From Fusecert Require Export Statement.
Export ListNotations.

Notation "x ^- k" := (Qpower x (Zneg k)) (at level 30, k at level 0, format "x ^- k") : Q_scope.

(** [long 123] is the integer 123. Coq reads thousands of digits much faster so. *)
Definition long (digits : Number.uint) : Z := Z.of_num_uint digits.
Local Delimit Scope dec_uint_scope with digits.
Arguments long _%digits.

(** a * k, for a positive integer k. *)
Definition times (a : ordinal) (k : positive) : ordinal := match a with Zero => Zero | Term e n b => Term e (n * k) b end.

Declare Custom Entry ordinal.
Notation "<{ a }>" := a (a custom ordinal at level 3, format "<{  a  }>").
Notation "k" := (finite k) (in custom ordinal at level 0, k bigint).
Notation "( a )" := a (in custom ordinal at level 0, a at level 3).
Notation "'w' ^ e" := (omega_to e) (in custom ordinal at level 1, e at level 1, format "'w' ^ e").
Notation "'w'" := (omega_to (finite 1)) (in custom ordinal at level 1).
Notation "a * k" := (times a k) (in custom ordinal at level 2, k bigint, format "a * k").
Notation "a + b" := (sum a b) (in custom ordinal at level 3, right associativity).

Declare Custom Entry tree.
Notation "<[ t ]>" := t (t custom tree at level 1, format "<[  t  ]>").
Notation "0" := Leaf (in custom tree at level 0).
Notation "( t )" := t (in custom tree at level 0, t at level 1).
Notation "s ~ t" := (Node s t) (in custom tree at level 1, no associativity, format "s ~ t").
