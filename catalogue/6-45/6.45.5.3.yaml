format: 1
label: "6.45.5.3"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-4,-1,-1,-1,-1], [-3,3,-3,0,3,3], [-3,3,3,3,-3,0], [-1,-1,4,1,5,-1], [-1,3,1,-5,0,-3], [0,-1,3,-3,-1,5]]
primitive: true
components: ["6.45.5.3"]
transpose: "6.45.5.7"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,3,-2,1,6,-5], columns: [5,3,-2,-6,-1,4]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
