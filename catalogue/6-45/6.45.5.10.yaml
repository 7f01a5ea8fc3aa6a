format: 1
label: "6.45.5.10"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-4,3,3,1,1,-3], [-1,-3,5,-1,0,3], [-1,0,-1,5,3,3], [-1,3,-1,-4,3,3], [-1,3,0,1,-5,3]]
primitive: true
components: ["6.45.5.10"]
transpose: "6.45.5.6"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-5,6,-1,2,-3], columns: [-4,-6,-5,1,3,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
