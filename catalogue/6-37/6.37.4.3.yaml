format: 1
label: "6.37.4.3"
order: 6
weight: 37
max_entry: 4
representative: [[-4,-4,-2,-1,0,0], [-3,2,0,4,-2,-2], [-2,0,4,0,-1,4], [-2,2,2,-4,0,-3], [-2,3,-2,0,4,2], [0,-2,3,2,4,-2]]
primitive: true
components: ["6.37.4.3"]
transpose: "6.37.4.3"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,6,-1,-5,4,-2], columns: [-3,-6,1,5,-4,2]}]
transpose_witness: {rows: [4,-1,-5,2,-6,-3], columns: [-2,4,-6,1,-3,-5], transpose: true}
symmetric_subclasses:
- representative: [[-3,-4,-2,-2,-2,0], [-4,0,0,2,4,-1], [-2,0,3,2,-2,4], [-2,2,2,0,-3,-4], [-2,4,-2,-3,0,2], [0,-1,4,-4,2,0]]
  witness: {rows: [5,-1,4,2,-6,-3], columns: [-2,-5,-6,3,1,-4]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
- representative: [[-3,-4,-2,-2,-2,0], [-4,1,0,0,4,-2], [-2,0,-1,4,0,4], [-2,0,4,2,-3,-2], [-2,4,0,-3,-2,2], [0,-2,4,-2,2,3]]
  witness: {rows: [2,1,3,5,4,6], columns: [1,-4,5,6,-2,3]}
  saut_order: "2"
  saut_generators: [[-1,-2,-3,-4,-5,-6]]
  cardinality: "23040"
antisymmetric_subclasses: []
