format: 1
label: "7.49.5.66"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,2,-1,0,1,3,5], [-3,2,3,1,1,3,-4], [-2,1,4,2,-2,-4,2], [-1,2,-3,3,4,-3,-1], [-1,4,-1,-5,-1,-2,-1], [0,-2,3,-3,5,-1,1]]
primitive: true
components: ["7.49.5.66"]
transpose: "7.49.5.82"
cardinality: "104044953600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-6,-7,5,4,3,-1,-2], columns: [-4,2,-6,-1,-7,-3,-5]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-4,3,-2,-6,7,-1], columns: [-7,-5,4,-2,-3,1,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
