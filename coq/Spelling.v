(** How an exported theorem spells powers, ordinals and representations:
    [2^-51], [<{ w^(w+1)*2 + 3 }>] and [<[ 0~(0~0) ]>]. A comparison of huge numbers is [<| 2^^5 < fgh(3, 3) |>]. *)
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
Notation "0" := Zero (in custom ordinal at level 0).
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

(** In a comparison, a plain number that is not digits alone stands in square brackets. *)
Declare Custom Entry huge.
Notation "<| s < t |>" := (is_smaller s t)
  (s custom huge at level 1, t custom huge at level 1, format "<|  s  <  t  |>").
Notation "<| s <= t |>" := (is_no_larger s t)
  (s custom huge at level 1, t custom huge at level 1, format "<|  s  <=  t  |>").
Notation "( e )" := e (in custom huge at level 0, e at level 1).
Notation "[ x ]" := (Written x) (in custom huge at level 0, x constr at level 99).
Notation "k" := (Written (Qmake k 1)) (in custom huge at level 0, k bigint).
Notation "'graham'" := GrahamsNumber (in custom huge at level 0).
Notation "'hardy(' a , n )" := (HardyOf a n)
  (in custom huge at level 0, a custom ordinal at level 3, n at level 1, format "'hardy(' a ,  n )").
Notation "'fgh(' a , n )" := (FghOf a n)
  (in custom huge at level 0, a custom ordinal at level 3, n at level 1, format "'fgh(' a ,  n )").
Notation "'fgh(' 'eps0' , n )" := (FghEps0Of n)
  (in custom huge at level 0, n constr at level 99, format "'fgh(' 'eps0' ,  n )").
Notation "'tame.d(' a )" := (DOf Tame a)
  (in custom huge at level 0, a custom ordinal at level 3, format "'tame.d(' a )").
Notation "'meek.d(' a )" := (DOf Meek a)
  (in custom huge at level 0, a custom ordinal at level 3, format "'meek.d(' a )").
Notation "'gap(' r )" := (GapAt r)
  (in custom huge at level 0, r constr at level 99, format "'gap(' r )").
Notation "'M(' r )" := (MAt r)
  (in custom huge at level 0, r constr at level 99, format "'M(' r )").
Notation "'meek.gap(' r )" := (MeekGapAt r)
  (in custom huge at level 0, r constr at level 99, format "'meek.gap(' r )").
Notation "'maxgap(' r )" := (MaxGapAt r)
  (in custom huge at level 0, r constr at level 99, format "'maxgap(' r )").
Notation "s / t" := (Quotient s t) (in custom huge at level 1, no associativity, format "s / t").
Notation "b ↑^ k n" := (ArrowsOf b k n)
  (in custom huge at level 1, no associativity, k at level 0, format "b ↑^ k  n").
Notation "b ^ n" := (ArrowsOf b (Written 1) n) (in custom huge at level 1, no associativity, format "b ^ n").
Notation "b ^^ n" := (ArrowsOf b (Written 2) n) (in custom huge at level 1, no associativity, format "b ^^ n").
Notation "b ^^^ n" := (ArrowsOf b (Written 3) n) (in custom huge at level 1, no associativity, format "b ^^^ n").
Notation "b ^^^^ n" := (ArrowsOf b (Written 4) n) (in custom huge at level 1, no associativity, format "b ^^^^ n").
Notation "b ^- n" := (Quotient (Written 1) (ArrowsOf b (Written 1) n))
  (in custom huge at level 1, no associativity, format "b ^- n").
