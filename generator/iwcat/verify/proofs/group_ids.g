# What the verifier asks of GAP. Permutations come and go as lists of the images of 0, 1, ...

IdentifiesOrder := order -> Number([order], IdGroupsAvailable);

AsLists := function(elements, degree)
  return List(elements, x -> ListPerm(x, Maximum(1, degree)) - 1);
end;

# Generators of the library's group of this ID, or none if there is no such group.
LibraryGenerators := function(order, number)
  local library, generators, elements;
  if number > NumberSmallGroups(order) then return []; fi;
  library := SmallGroup(order, number);
  generators := Concatenation(SmallGeneratingSet(library), [One(library)]);
  if IsPermGroup(library) then return AsLists(generators, LargestMovedPoint(library)); fi;
  elements := AsSSortedList(library);  # the search for a smaller action would take seconds
  return List(generators, g -> List(elements, x -> PositionSorted(elements, x * g) - 1));
end;

# The group's number in the library. If it is the claimed one, also generators of the library's group, and the
# images of the given generators.
IsomorphismToLibrary := function(lists, claimed)
  local generators, group, id, library, map, degree;
  Reset(GlobalMersenneTwister, 1);
  generators := List(lists, images -> PermList(images + 1));
  group := Group(generators, ());
  id := IdGroup(group);
  if id[2] <> claimed then return [id[2], [], []]; fi;
  library := SmallGroup(id);
  map := IsomorphismGroups(group, library) * IsomorphismPermGroup(library);
  library := Image(IsomorphismPermGroup(library));
  degree := LargestMovedPoint(library);
  return [
    id[2],
    AsLists(Concatenation(GeneratorsOfGroup(library), [()]), degree),
    AsLists(List(generators, generator -> Image(map, generator)), degree)
  ];
end;

# The description depends on GAP's random choices, so those are reset.
LibraryStructure := function(order, number)
  Reset(GlobalMersenneTwister, 1);
  Reset(GlobalRandomSource, 1);
  return [StructureDescription(SmallGroup(order, number))];
end;
